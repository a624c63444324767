package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.RuleSet;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The stock of one type at one abattoir between the ends of periods: rules S5 to S7. */
record FlowRules(RuleSet rules, Abattoir abattoir, String type, Lairage lairage) {
    /** The rules can first break only as an unloading ends. */
    void check(List<ResolvedTour> tours, StockOutlook outlook, ViolationRecorder violations) {
        DueCurve due = DueCurve.of(abattoir, type);
        long received = lairage.initialStock();
        for (Map.Entry<Long, Long> delivery : headsByMoment(tours).entrySet()) {
            long now = delivery.getKey();
            LocalDateTime moment = EpochSeconds.at(now);
            ViolationRecorder recorder =
                    violations.about(abattoir.id(), moment.toLocalDate(), abattoir.id() + " at " + moment);
            long waited = now - due.lastAtMost(received);
            received += delivery.getValue();
            long stock = received - due.floorAt(now);
            long stay = due.firstAtLeast(Math.min(received, due.total())) - now;
            if (rules == RuleSet.EU) {
                lairage.capacity()
                        .ifPresent(max -> recorder.forLimit(field("capacity"))
                                .tooLateIf(now <= outlook.fullUntil())
                                .addIfPositive(
                                        Rule.S5,
                                        stock - max,
                                        Unit.HEADS,
                                        () -> "the " + type + " stock rises to " + stock + ", " + (stock - max)
                                                + " over the capacity of " + max));
            }
            lairage.maxLineWait()
                    .ifPresent(max -> recorder.forLimit(field("maxLineWaitMinutes"))
                            .tooLateIf(now - waited + max.toSeconds() <= outlook.shortUntil())
                            .addIfPositive(
                                    Rule.S6,
                                    waited - max.toSeconds(),
                                    span -> "the " + type + " line has waited " + Units.formatDuration(waited)
                                            + " for animals, " + span + " too long"));
            lairage.maxStay()
                    .ifPresent(max -> recorder.forLimit(field("maxStayMinutes"))
                            .tooLateIf(now <= outlook.fullUntil())
                            .addIfPositive(
                                    Rule.S7,
                                    stay - max.toSeconds(),
                                    span -> "the last " + type + " unloaded will stay " + Units.formatDuration(stay)
                                            + " in lairage, " + span + " too long"));
        }
    }

    private Map<Long, Long> headsByMoment(List<ResolvedTour> tours) {
        Map<Long, Long> heads = new TreeMap<>();
        for (ResolvedTour tour : tours) {
            long count = tour.headsOf(type);
            if (count > 0) {
                heads.merge(tour.unloadEnd(), count, Long::sum);
            }
        }
        return heads;
    }

    private String field(String name) {
        return "lairage." + type + "." + name;
    }
}
