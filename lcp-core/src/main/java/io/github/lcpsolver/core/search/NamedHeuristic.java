package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Heuristic;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** An operator or a ruin, with the name that tells it from all others of a solver. */
public record NamedHeuristic(String name, Heuristic heuristic) {
    /** Names a heuristic that joins others. */
    public static NamedHeuristic among(List<NamedHeuristic> others, String wanted, Heuristic heuristic) {
        Set<String> taken = others.stream().map(NamedHeuristic::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " #" + number;
        }
        return new NamedHeuristic(name, heuristic);
    }

    /**
     * Returns whether a name means it. A lambda or an anonymous class also goes by the last part of its class's name.
     */
    public boolean answersTo(String given) {
        String ofClass = heuristic
                .getClass()
                .getName()
                .replaceFirst("\\$\\$Lambda.*", "")
                .replaceFirst(".*[.$]", "");
        return given.equals(name)
                || given.equals(heuristic.name())
                || (heuristic.name().matches("(lambda|anonymous) in .*") && given.equals(ofClass));
    }
}
