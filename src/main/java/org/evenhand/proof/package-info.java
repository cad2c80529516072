/**
 * The exact search, described in docs/method.md. Floating point guides it; only integers decide.
 *
 * <p>This package chooses the queries, runs the primal heuristics and keeps two threads in step. It uses {@code tree},
 * which decides one query; both use {@code core}.
 *
 * <h2>Reading order</h2>
 *
 * <ol>
 *   <li>The problem: {@code FeasibilityQuery}, and at a node its {@code Domains} and {@code Subproblem}.
 *   <li>The bounds: {@code TargetAssignment}, which both use; {@code LpBound} with {@code RestrictedMaster};
 *       {@code LagrangianBound} with {@code CoveringKnapsack}, {@code Columns} and {@code ProximalMaster}.
 *   <li>Deciding one query: {@code BranchAndBound}, {@code Branching} with {@code PseudoCosts}, and the {@code ProofLog} that they write.
 *   <li>Choosing queries: {@code SearchState}, {@code DualSearch}, {@code PrimalSearch}.
 *   <li>The primal heuristics: {@code LocalSearch}, {@code SimulatedAnnealing} and {@code Dive}, and their restarts.
 *   <li>Two threads with one repeatable result: {@code WorkCounter}, {@code SearchTask}, {@code ParallelTreeSearch},
 *       and {@link org.evenhand.proof.ExactSearch}, the only entry point.
 * </ol>
 *
 * <h2>The words of docs/certificate.md</h2>
 *
 * <pre>
 * certificate     here
 * -------------   ----------------------------------------------------------------------
 * rates           heir duals: those of the covering constraints in the LP relaxation
 * prices          item duals in the LP bound; Lagrange multipliers in the Lagrangian one
 * rebates         target duals: those of the assignment of heirs to targets
 * tiers           targets: the distinct target levels, numbered in ascending order
 * seats           the capacity of a target
 * goal, need      required total; demand, which is what the fixed items leave of it
 * case            the domains at a node
 * open, held      free items; the total of the fixed ones
 * offer, grain    the value of a free item; the gcd of an heir's values
 * bid             a capped value, weighted by the heir's dual
 * extra           the reduced cost of a target
 * with, without   the penalties for forcing an item into a knapsack, and out of it
 * fine prices     a wider table
 * split, twins    branching; symmetric heirs or items
 * claim, steps    an infeasible query; its proof log
 * slack           the dual objective: negative proves a node infeasible, and no solution's
 *                 reduced costs add up to more
 * </pre>
 */
@NullMarked
package org.evenhand.proof;

import org.jspecify.annotations.NullMarked;
