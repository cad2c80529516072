package org.evenhand.proof;

/** What one thread of the search has to itself. */
record Workbench(Effort effort, Shopper.Table table) {
    Workbench(Effort effort) {
        this(effort, new Shopper.Table());
    }
}
