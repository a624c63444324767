package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.LocalDate;

/** Writes {@code lcp-plan/1}. Nothing in it depends on when or where it was written. */
public final class PlanWriter {
    private PlanWriter() {}

    public static JsonObject toJson(Problem problem, Plan plan, Verdict verdict) {
        return new JsonObject()
                .put("format", Spellings.PLAN_FORMAT)
                .putIfPresent("problem", problem.name())
                .put("feasible", verdict.valid())
                .put("cost", Math.rint(verdict.cost() * 1e6) / 1e6)
                .put("metres", verdict.metres())
                .put("violations", ProblemWriter.each(verdict.violations(), PlanWriter::violation))
                .put("unassigned", ProblemWriter.each(plan.unassigned(), PlanWriter::unassigned))
                .put("tours", ProblemWriter.each(plan.tours(), PlanWriter::tour));
    }

    private static JsonObject violation(Violation violation) {
        return new JsonObject()
                .put("rule", violation.rule().id())
                .put("subject", violation.subject())
                .putIfPresent("date", violation.date().map(LocalDate::toString))
                .putIfPresent("limit", violation.limit())
                .put("amount", violation.amount())
                .put("unit", Spellings.word(violation.unit()))
                .put("message", violation.message());
    }

    private static JsonObject unassigned(Unassigned entry) {
        return new JsonObject()
                .put("order", entry.order())
                .put("code", Spellings.word(entry.reason()))
                .put("reason", entry.message());
    }

    private static JsonObject tour(Tour tour) {
        return new JsonObject()
                .put("vehicle", tour.vehicle())
                .put("date", tour.date().toString())
                .put("abattoir", tour.abattoir())
                .put("pinned", tour.pinned(), false)
                .put("depart", Spellings.moment(tour.depart()))
                .put("stops", ProblemWriter.each(tour.stops(), PlanWriter::stop))
                .put("unloadStart", Spellings.moment(tour.unloadStart()))
                .put("washStart", Spellings.moment(tour.washStart()))
                .put("pens", ProblemWriter.each(tour.pens(), PlanWriter::pen));
    }

    static JsonObject stop(FarmStop stop) {
        return new JsonObject().put("order", stop.order()).put("start", Spellings.moment(stop.start()));
    }

    private static JsonObject pen(Pen pen) {
        return new JsonObject()
                .put("section", pen.section())
                .put("animals", ProblemWriter.each(pen.animals(), PlanWriter::lot));
    }

    private static JsonObject lot(PennedLot penned) {
        return new JsonObject()
                .put("order", penned.order())
                .put("category", penned.lot().category())
                .put("horned", Spellings.horned(penned.lot().horns()))
                .put("count", penned.lot().count());
    }
}
