package org.evenhand.proof;

/**
 * A refuted question: with the levels below this rank kept, the rest cannot all reach this level.
 *
 * @param checkerWork how much work it will be to check
 */
record Claim(int rank, long level, byte[] refutation, long checkerWork) {}
