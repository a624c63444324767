package io.github.lcpsolver.core.evaluator.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A complete depth-first search for times without a {@link Conflict}. It takes the earliest conflict, and adds its
 * alternatives to the network in turn. When one has failed, its negation is added. When all have, it jumps back to the
 * last decision that had a part in that, so that days and vehicles which have nothing to do with each other do not
 * multiply the work. Both are from Tsamardinos and Pollack (2003).
 */
public final class DisjunctiveSearch {
    /** How a search ends. */
    public enum Outcome {
        FOUND,
        IMPOSSIBLE,
        /** It was told to stop. */
        UNDECIDED
    }

    private final TemporalNetwork network;
    private final List<? extends Conflict.Source> rules;

    /** The open decisions. That at index i has level i + 1; level 0 is what is required for good. */
    private final List<Decision> decisions = new ArrayList<>();

    private int decisionsMade;

    private static final class Decision {
        final List<Precedence> alternatives;

        /** The levels that had a part in the failures of the alternatives tried. */
        final BitSet conflictSet = new BitSet();

        TemporalNetwork.Mark mark;
        int tried;

        Decision(Conflict conflict, TemporalNetwork.Mark mark) {
            alternatives = conflict.alternatives();
            this.mark = mark;
        }
    }

    public DisjunctiveSearch(TemporalNetwork network, List<? extends Conflict.Source> rules) {
        this.network = network;
        this.rules = rules;
    }

    /** Searches while a test on the number of decisions lets it, and leaves the events at the times that it finds. */
    public Outcome run(IntPredicate mayGoOn) {
        for (boolean possible = network.isConsistent(); possible; possible = addNextAlternative()) {
            Conflict conflict = firstConflict();
            if (conflict == null) {
                return Outcome.FOUND;
            }
            if (!mayGoOn.test(decisionsMade++)) {
                return Outcome.UNDECIDED;
            }
            decisions.add(new Decision(conflict, network.mark()));
        }
        return Outcome.IMPOSSIBLE;
    }

    /** Returns a measure of the work done: events × (decisions + 1). */
    public long work() {
        return network.events() * (decisionsMade + 1L);
    }

    private @Nullable Conflict firstConflict() {
        Conflict first = null;
        for (Conflict.Source rule : rules) {
            Conflict conflict = first != null && rule.isSlow() ? null : rule.firstConflict();
            first = conflict != null && (first == null || conflict.time() < first.time()) ? conflict : first;
        }
        return first;
    }

    /** Adds the next alternative that the network can meet, and returns false if no decision has one left. */
    private boolean addNextAlternative() {
        while (!decisions.isEmpty()) {
            int level = decisions.size();
            Decision decision = decisions.get(level - 1);
            if (tryNextAlternative(decision, level)) {
                return true;
            }
            decision.conflictSet.clear(level);
            int jumpLevel = Math.max(0, decision.conflictSet.length() - 1);
            decisions.subList(jumpLevel, level).clear();
            if (jumpLevel > 0) {
                decisions.get(jumpLevel - 1).conflictSet.or(decision.conflictSet);
            }
        }
        return false;
    }

    private boolean tryNextAlternative(Decision decision, int level) {
        while (decision.tried < decision.alternatives.size()) {
            network.undoTo(decision.mark);
            if (decision.tried > 0
                    && !add(decision.alternatives.get(decision.tried - 1).negation(), decision, level)) {
                return false;
            }
            decision.mark = network.mark();
            if (add(decision.alternatives.get(decision.tried++), decision, level)) {
                return true;
            }
        }
        return false;
    }

    private boolean add(Precedence precedence, Decision decision, int level) {
        BitSet conflictSet = network.add(precedence, level);
        if (conflictSet != null) {
            decision.conflictSet.or(conflictSet);
        }
        return conflictSet == null;
    }
}
