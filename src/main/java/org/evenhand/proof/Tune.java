package org.evenhand.proof;

final class Tune {
    static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    static final boolean LOG = Boolean.getBoolean("log");
}
