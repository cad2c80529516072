<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <environmentMode>REPRODUCIBLE</environmentMode>
  <solutionClass>org.evenhand.solver.Plan</solutionClass>
  <entityClass>org.evenhand.solver.Lot</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.evenhand.solver.LeximinConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>
  <constructionHeuristic/>
  <localSearch>
    <!-- Work, not time, so that a result repeats on any machine. Little of it: the exact search gains faster. -->
    <termination>
      <scoreCalculationCountLimit>400</scoreCalculationCountLimit>
    </termination>
  </localSearch>
</solver>
