/**
 * The exact search, described in docs/method.md. Floating point guides it; only integers decide.
 *
 * <p>This package chooses the queries, runs the primal heuristics and keeps two threads in step. It uses {@code tree},
 * which decides one query with the estimates in {@code steering}. All use {@code core}.
 *
 * <h2>Reading order</h2>
 *
 * <ol>
 *   <li>The problem: {@code FeasibilityQuery}, and at a node its {@code Domains} and {@code Subproblem}.
 *   <li>The bounds: {@code TierAssignment}, which both use; {@code LpBound} with {@code RestrictedMaster};
 *       {@code LagrangianBound} with {@code CoveringKnapsack}, {@code Columns} and {@code ProximalMaster}, and for
 *       limits on money {@code MoneyFloors} with {@code MoneyKnapsack}.
 *   <li>Deciding one query: {@code BranchAndBound}, {@code Branching} with {@code Split}, {@code Substitutes},
 *       {@code PseudoCosts} and {@code Probing}, and the {@code ProofLog} that they write.
 *   <li>Choosing queries: {@code SearchState}, {@code DualSearch}, {@code PrimalSearch}.
 *   <li>The primal heuristics: {@code LocalSearch}, {@code SimulatedAnnealing}, {@code Dive} and {@code Trading},
 *       and their restarts.
 *   <li>Two threads with one repeatable result: {@code WorkCounter}, {@code SearchTask}, {@code ParallelTreeSearch},
 *       and {@link org.evenhand.proof.ExactSearch}, the only entry point.
 *   <li>Ties: {@code TieSearch}, {@code EquallyFair} with {@code OptimalFace}, and {@code TieQuestion}.
 * </ol>
 *
 * <h2>The words of docs/certificate.md</h2>
 *
 * <p>The search uses the certificate's words for the same things: tier, need, grain, open, held, twin, rate, rebate and
 * slack. It differs where it follows the literature on the methods that it uses:
 *
 * <pre>
 * certificate     here
 * -------------   ----------------------------------------------------------------------
 * price           an item's dual in the LP bound; its multiplier in the Lagrangian one
 * case, split     the domains at a node; branching
 * range           a quota
 * extra           the reduced cost of a tier
 * with, without   the penalties for forcing an item into a knapsack, and out of it
 * claim, steps    an infeasible query; its proof log
 * seats, goal     a query's capacities and required totals
 * </pre>
 */
@NullMarked
package org.evenhand.proof;

import org.jspecify.annotations.NullMarked;
