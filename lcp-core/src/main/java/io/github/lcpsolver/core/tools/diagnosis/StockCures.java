package io.github.lcpsolver.core.tools.diagnosis;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.FieldChange.Owner;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.ChosenSlaughter;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The cures for a plan's violations of the rules on stock. None cuts the total slaughter. None raises
 * {@code finalStock}, since the problem does not say that any slaughter follows its last day.
 */
final class StockCures {
    private static final String EARLIER = "Deliver these animals earlier, with another vehicle if need be.";
    private static final String LATER = "Deliver these animals later.";

    private final ProblemIndex index;
    private final Plan plan;

    /** The problem, with the counts that the plan chooses as the planned ones. */
    private final Problem chosen;

    /** By abattoir and limit. */
    private final Map<List<String>, Violation> worst;

    private final Map<List<String>, LineSupply> lines = new LinkedHashMap<>();

    /** By line: the moves of heads between its periods, where they are known to work. */
    private final Map<LineSupply, List<FieldChange>> moves = new LinkedHashMap<>();

    /** Takes the violations that need a cure. */
    StockCures(ProblemIndex index, Plan plan, List<Violation> violations) {
        this.index = index;
        this.plan = plan;
        chosen = withCounts(index.problem(), plan.slaughter());
        worst = worstByLine(violations);
        for (Abattoir abattoir : chosen.abattoirs()) {
            List<ResolvedTour> tours = index.toursTo(abattoir, plan.tours());
            for (String type : abattoir.lairage().keySet()) {
                if (keys(abattoir, type).anyMatch(worst::containsKey)) {
                    LineSupply line = new LineSupply(abattoir, type, tours);
                    keys(abattoir, type).forEach(key -> lines.put(key, line));
                    if (line.finalStock() >= 0 && worst.containsKey(List.of(abattoir.id(), "slaughter." + type))) {
                        moves.put(line, line.movesWithSameTotal());
                    }
                }
            }
        }
        dropMovesThatFail();
    }

    static boolean covers(Rule rule) {
        return switch (rule) {
            case S1, S2, S3, S5, S6, S7 -> true;
            default -> false;
        };
    }

    private static Stream<List<String>> keys(Abattoir abattoir, String type) {
        return Stream.concat(
                        Stream.of("slaughter." + type),
                        Stream.of("capacity", "finalStock", "maxLineWaitMinutes", "maxStayMinutes")
                                .map(field -> "lairage." + type + "." + field))
                .map(limit -> List.of(abattoir.id(), limit));
    }

    private static Map<List<String>, Violation> worstByLine(List<Violation> violations) {
        return violations.stream()
                .filter(violation -> covers(violation.rule()))
                .collect(Collectors.toMap(
                        violation ->
                                List.of(violation.subject(), violation.limit().orElseThrow()),
                        violation -> violation,
                        RemedyAdvisor::larger));
    }

    private static Problem withCounts(Problem problem, List<SlaughterChoice> counts) {
        return counts.isEmpty()
                ? problem
                : problem.toBuilder()
                        .abattoirs(new ChosenSlaughter(problem, counts).abattoirs)
                        .build();
    }

    /**
     * Moves must leave no violation of their line's counts, and make none of its lairage's larger. Among periods with
     * ranges they also shift what the slaughter plan takes at least and at most, which must still match the orders.
     */
    private void dropMovesThatFail() {
        moves.values().removeIf(own -> own.stream().anyMatch(move -> heads(move) > Limits.HEADS));
        moves.keySet()
                .removeIf(line -> line.hasRanges()
                        && !new HeadBalance(new ProblemIndex(withCounts(chosen, movedCounts(line))), line.type)
                                .addsUp());
        List<SlaughterChoice> counts = moves.keySet().stream()
                .flatMap(line -> movedCounts(line).stream())
                .toList();
        if (counts.isEmpty()) {
            return;
        }
        Verdict after = new PlainEvaluator(withCounts(chosen, counts))
                .evaluate(plan.toBuilder().slaughter(List.of()).build());
        worstByLine(after.violations()).forEach((key, left) -> {
            Violation before = worst.get(key);
            if (before == null || left.amount() > before.amount() || key.get(1).startsWith("slaughter.")) {
                moves.remove(lines.get(key));
            }
        });
    }

    private List<SlaughterChoice> movedCounts(LineSupply line) {
        return moves.getOrDefault(line, List.of()).stream()
                .map(move -> SlaughterChoice.of(
                        move.id(), move.date().orElseThrow(), move.periodEnd().orElseThrow(), line.type, (int)
                                heads(move)))
                .toList();
    }

    private static long heads(FieldChange move) {
        return ((FieldValue.Count) move.needed()).value();
    }

    /** Returns the cure for the largest violation of a limit at one abattoir, which cures the smaller ones too. */
    Cure of(Violation violation, String limit) {
        String id = violation.subject();
        LineSupply line = requireNonNull(lines.get(List.of(id, limit)));
        long excess = (long) violation.amount();
        Function<Optional<Duration>, FieldChanges> longer = present -> new FieldChanges()
                .maxSpan(
                        Owner.ABATTOIR,
                        id,
                        limit,
                        present,
                        present.orElseThrow().toSeconds() + excess);
        return switch (violation.rule()) {
            case S1 -> ofShortage(line);
            case S3 -> limit.startsWith("slaughter.") ? ofNight(line) : ofSurplus(line, excess);
            case S6 -> new Cure(EARLIER + initialStockAdvice(line), longer.apply(line.lairage.maxLineWait()));
            case S7 ->
                new Cure("Deliver these animals later, or in smaller loads.", longer.apply(line.lairage.maxStay()));
            default -> {
                int capacity = line.lairage.capacity().orElseThrow();
                yield new Cure(LATER, new FieldChanges().count(Owner.ABATTOIR, id, limit, capacity, capacity + excess));
            }
        };
    }

    private Cure ofShortage(LineSupply line) {
        if (line.finalStock() < 0) {
            return new Cure("The plan brings " + -line.finalStock() + " too few in all."
                    + " Collect the orders that are left out"
                    + (chosen.abattoirs().size() > 1 ? ", or send more to this abattoir" : "")
                    + (line.hasRanges() ? ", or choose lower counts within the ranges." : "."));
        }
        if (line.runsOut()) {
            return new Cure("Enough come in all, but too late. " + EARLIER, moves.getOrDefault(line, List.of()));
        }
        return new Cure(
                "The slaughter is covered, and only the safety stock is short. " + EARLIER,
                new FieldChanges()
                        .count(
                                Owner.ABATTOIR,
                                line.abattoir.id(),
                                "lairage." + line.type + ".safetyStock",
                                line.lairage.safetyStock(),
                                line.keptSafetyStock()));
    }

    private Cure ofNight(LineSupply line) {
        return new Cure(
                line.finalStock() > 0 ? "Deliver these animals later, slaughter more, or take fewer orders." : LATER,
                moves.getOrDefault(line, List.of()));
    }

    /** More slaughter here must not take heads that another abattoir's slaughter needs. */
    private Cure ofSurplus(LineSupply line, long excess) {
        if (new HeadBalance(index, line.type).spareHeads() < excess) {
            return new Cure("The slaughter plan needs all that are ordered. Collect each order once, and send these"
                    + " animals to an abattoir that lacks them.");
        }
        return new Cure(
                "Take fewer orders.",
                new FieldChanges()
                        .count(
                                Owner.ABATTOIR,
                                line.abattoir.id(),
                                "slaughter." + line.type,
                                line.total(),
                                line.total() + excess));
    }

    /** Advises a larger initial stock if it would be slaughtered on the first day, and so stay no further night. */
    private String initialStockAdvice(LineSupply line) {
        DueCurve due = DueCurve.of(line.abattoir, line.type);
        long wait = line.lairage.maxLineWait().orElseThrow().toSeconds();
        Map<Long, Long> unloaded = new TreeMap<>();
        index.toursTo(line.abattoir, plan.tours()).stream()
                .filter(tour -> tour.headsOf(line.type) > 0)
                .forEach(tour -> unloaded.merge(tour.unloadEnd(), tour.headsOf(line.type), Long::sum));
        long needed = 0;
        long received = 0;
        for (Map.Entry<Long, Long> delivery : unloaded.entrySet()) {
            needed = Math.max(needed, due.ceilingAt(delivery.getKey() - wait) - received);
            received += delivery.getValue();
        }
        long present = line.lairage.initialStock();
        long firstDay = due.floorAt(EpochSeconds.of(line.abattoir.days().get(0).date(), LocalTime.MAX));
        return needed > Math.min(firstDay, line.lairage.capacity().orElse(Limits.HEADS))
                ? ""
                : " Or have " + (needed - present) + " of them in lairage beforehand: change lairage." + line.type
                        + ".initialStock from " + present + " to " + needed + ", and order as many fewer.";
    }
}
