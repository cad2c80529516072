package org.evenhand.benchmark.solver;

import org.evenhand.fairness.Problem;

/** @param kind the tables with which it is summed up */
record Table(String kind, String name, Problem problem) {}
