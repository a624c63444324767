package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.problem.Abattoir;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An abattoir. */
public final class AbattoirData {
    public final Abattoir source;
    public final int number;
    public final int place;
    public final int unloadSeconds;
    public final int washSeconds;

    public final boolean hasLairage;

    int startPeriod;
    int endPeriod;

    /** By day of the problem: the first period, or -1 if it is closed. */
    final int[] firstPeriod;

    private final int[] refusedTypes;

    AbattoirData(Abattoir source, int number, int place, List<String> types, int days) {
        this.source = source;
        this.number = number;
        this.place = place;
        hasLairage = !source.lairage().isEmpty();
        unloadSeconds = Seconds.of(source.unloadTime());
        washSeconds = Math.toIntExact(source.washTime().toSeconds());
        firstPeriod = new int[days];
        Arrays.fill(firstPeriod, -1);
        refusedTypes = IntStream.range(0, types.size())
                .filter(type -> !source.accepts(types.get(type)))
                .toArray();
    }

    /** Returns its first period on a day of the problem, or -1 if it is closed. */
    public int firstPeriod(int day) {
        return firstPeriod[day];
    }

    /** Returns how many of the types in a load it does not accept. */
    public int refusedTypesIn(int[] heads) {
        int refusals = 0;
        for (int type : refusedTypes) {
            refusals += heads[type] > 0 ? 1 : 0;
        }
        return refusals;
    }

    /** Returns the number of its first period of all. */
    public int startPeriod() {
        return startPeriod;
    }

    /** Returns one more than the number of its last. */
    public int endPeriod() {
        return endPeriod;
    }
}
