package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Compares the heads of one type that are ordered with those that the whole slaughter plan takes. */
final class HeadBalance {
    private final String type;
    private final List<Abattoir> all;
    private final List<Abattoir> lines;
    private final long least;
    private final long most;

    /** The initial stock and the ordered heads, and those of them that may be left out. */
    private long supply;

    private long optional;

    HeadBalance(ProblemIndex index, String type) {
        this.type = type;
        all = index.problem().abattoirs();
        lines = all.stream().filter(at -> at.lairage().containsKey(type)).toList();
        least = slaughter(HeadRange::min);
        most = slaughter(HeadRange::max);
        supply = sum(Lairage::initialStock);
        for (Order order : index.problem().orders()) {
            for (Lot lot : order.animals()) {
                long heads = index.category(lot).type().equals(type) ? lot.count() : 0;
                supply += heads;
                optional += order.skipCost().isPresent() ? heads : 0;
            }
        }
    }

    /** Returns a remedy for each type whose counts do not add up. No plan is valid then. */
    static List<Remedy> mismatches(Problem problem) {
        ProblemIndex index = new ProblemIndex(problem);
        return problem.abattoirs().stream()
                .flatMap(abattoir -> abattoir.lairage().keySet().stream())
                .sorted()
                .distinct()
                .flatMap(type -> new HeadBalance(index, type).mismatch().stream())
                .toList();
    }

    /** Returns how many more heads the slaughter plan could take before the orders fall short. */
    long spareHeads() {
        return supply - least;
    }

    boolean addsUp() {
        return mismatch().isEmpty();
    }

    private Optional<Remedy> mismatch() {
        String source = sum(Lairage::initialStock) > 0
                ? ", but the orders and the initial stock hold "
                : ", but the orders hold ";
        if (least > supply) {
            String cause = (least < most ? "at least " : "") + least + " " + type + source + "only " + supply;
            return Optional.of(remedy(cause, least, supply));
        }
        long finalStock = sum(Lairage::finalStock);
        long needed = supply - optional - finalStock;
        if (needed <= most
                || all.stream().anyMatch(abattoir -> abattoir.lairage().isEmpty())) {
            return Optional.empty();
        }
        String cause = (least < most ? "at most " : "") + most + " " + type
                + (finalStock > 0 ? " and " + finalStock + " may stay" : "") + source
                + (supply - optional) + (optional > 0 ? " that must be collected" : "");
        return Optional.of(remedy(cause, most, needed));
    }

    private Remedy remedy(String cause, long present, long needed) {
        boolean shortage = needed < present;
        long heads = Math.abs(needed - present);
        String subject = lines.size() == 1 ? lines.get(0).id() : "";
        List<FieldChange> total = List.of(FieldChange.builder(
                        lines.size() == 1 ? FieldChange.Owner.ABATTOIR : FieldChange.Owner.PROBLEM,
                        subject,
                        "slaughter." + type,
                        new FieldValue.Count(present),
                        new FieldValue.Count(needed))
                .build());
        String message = "The slaughter plan takes " + cause + ". Slaughter " + heads + (shortage ? " fewer" : " more")
                + (least == most ? ", give the periods ranges" : ", widen the ranges")
                + (shortage ? ", or add orders" : ", or take fewer orders")
                + ". To slaughter " + (shortage ? "fewer" : "more") + ", change " + Cure.describe(total) + ".";
        return Remedy.builder(shortage ? Rule.S1 : Rule.S3, subject, (double) heads, Unit.HEADS, message)
                .limit(shortage ? "slaughter." + type : "lairage." + type + ".finalStock")
                .changes(total)
                .proven(true)
                .build();
    }

    private long slaughter(ToLongFunction<HeadRange> end) {
        return lines.stream()
                .flatMap(ProblemWarnings::periods)
                .map(period -> period.rangeOf(type))
                .mapToLong(end)
                .sum();
    }

    private long sum(ToLongFunction<Lairage> heads) {
        return lines.stream()
                .map(abattoir -> abattoir.lairage().get(type))
                .mapToLong(heads)
                .sum();
    }
}
