package io.github.lcpsolver.core.search;

/** Temporary. */
public final class K {
    public static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
