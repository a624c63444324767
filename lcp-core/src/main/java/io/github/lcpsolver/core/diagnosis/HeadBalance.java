package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.check.ProblemIndex;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Compares, type by type, the heads that are ordered with those that the whole slaughter plan takes. */
final class HeadBalance {
    private HeadBalance() {}

    /** Returns a remedy for each type whose counts do not add up. No plan is valid then. */
    static List<Remedy> mismatches(Problem problem) {
        ProblemIndex index = new ProblemIndex(problem);
        return problem.abattoirs().stream()
                .flatMap(abattoir -> abattoir.lairage().keySet().stream())
                .sorted()
                .distinct()
                .flatMap(type -> mismatch(index, type).stream())
                .toList();
    }

    private static Optional<Remedy> mismatch(ProblemIndex index, String type) {
        List<Abattoir> all = index.problem().abattoirs();
        List<Abattoir> lines =
                all.stream().filter(at -> at.lairage().containsKey(type)).toList();
        long initial = sum(lines, type, Lairage::initialStock);
        long finalStock = sum(lines, type, Lairage::finalStock);
        long least = slaughter(lines, type, HeadRange::min);
        long most = slaughter(lines, type, HeadRange::max);
        String ranges = least == most ? " give the periods ranges," : " widen the ranges,";
        long supply = initial;
        long optional = 0;
        for (Order order : index.problem().orders()) {
            for (Lot lot : order.animals()) {
                long heads = index.category(lot).type().equals(type) ? lot.count() : 0;
                supply += heads;
                optional += order.skipCost().isPresent() ? heads : 0;
            }
        }
        String subject = lines.size() == 1 ? lines.get(0).id() : "";

        String source = initial > 0 ? ", but the orders and the initial stock hold " : ", but the orders hold ";
        long shortage = least - supply;
        if (shortage > 0) {
            String message = "The slaughter plan takes " + (least < most ? "at least " : "") + least + " " + type
                    + source + "only " + supply + ". Slaughter " + shortage + " fewer," + ranges + " or add orders.";
            return remedy(Rule.S1, subject, shortage, "slaughter." + type, message);
        }
        long surplus = supply - optional - most - finalStock;
        if (surplus <= 0 || all.stream().anyMatch(abattoir -> abattoir.lairage().isEmpty())) {
            return Optional.empty();
        }
        String message = "The slaughter plan takes " + (least < most ? "at most " : "") + most + " " + type
                + (finalStock > 0 ? " and " + finalStock + " may stay" : "") + source
                + (supply - optional) + (optional > 0 ? " that must be collected" : "") + ". Slaughter " + surplus
                + " more," + ranges + " or raise finalStock.";
        return remedy(Rule.S3, subject, surplus, "lairage." + type + ".finalStock", message);
    }

    private static long slaughter(List<Abattoir> abattoirs, String type, ToLongFunction<HeadRange> end) {
        return abattoirs.stream()
                .flatMap(ProblemWarnings::periods)
                .map(period -> period.rangeOf(type))
                .mapToLong(end)
                .sum();
    }

    private static long sum(List<Abattoir> abattoirs, String type, ToLongFunction<Lairage> heads) {
        return abattoirs.stream()
                .map(abattoir -> abattoir.lairage().get(type))
                .mapToLong(heads)
                .sum();
    }

    private static Optional<Remedy> remedy(Rule rule, String subject, long heads, String limit, String message) {
        return Optional.of(Remedy.builder(rule, subject, (double) heads, Unit.HEADS, message)
                .limit(limit)
                .proven(true)
                .build());
    }
}
