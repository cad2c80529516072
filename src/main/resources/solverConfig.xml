<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <environmentMode>REPRODUCIBLE</environmentMode>
  <solutionClass>org.evenhand.solver.Plan</solutionClass>
  <entityClass>org.evenhand.solver.Lot</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.evenhand.solver.LeximinConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>org.evenhand.solver.WorstOffPicksNext</customPhaseCommandClass>
  </customPhase>
  <localSearch>
    <!-- Work, not time, so that a result repeats on any machine. -->
    <termination>
      <unimprovedStepCountLimit>60</unimprovedStepCountLimit>
      <scoreCalculationCountLimit>5000</scoreCalculationCountLimit>
    </termination>
    <moveIteratorFactory>
      <!-- In a very small estate every move can be tabu, and a step must end even so. -->
      <selectedCountLimit>8</selectedCountLimit>
      <moveIteratorFactoryClass>org.evenhand.solver.MovesForTheWorstOff</moveIteratorFactoryClass>
    </moveIteratorFactory>
    <acceptor>
      <entityTabuSize>1</entityTabuSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>4</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
