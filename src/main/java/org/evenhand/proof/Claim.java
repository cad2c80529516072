package org.evenhand.proof;

/**
 * An infeasible query with its proof: with the levels below this rank kept, the rest cannot all reach this level.
 *
 * @param steps the proof log
 * @param checkerWork how much work it will be to check
 */
record Claim(int rank, long level, byte[] steps, long checkerWork) {}
