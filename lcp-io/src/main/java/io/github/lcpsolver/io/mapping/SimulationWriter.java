package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.simulation.CategoryOutcome;
import io.github.lcpsolver.api.simulation.Estimate;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.api.simulation.StockLevel;
import io.github.lcpsolver.api.simulation.TourOutcome;
import io.github.lcpsolver.api.simulation.TourRisk;
import io.github.lcpsolver.io.json.JsonObject;

/** Writes {@code lcp-simulation/1}. */
public final class SimulationWriter {
    private SimulationWriter() {}

    public static JsonObject toJson(Simulation simulation) {
        return new JsonObject()
                .put("format", "lcp-simulation/1")
                .put("lines", ProblemWriter.each(simulation.lines(), SimulationWriter::line))
                .put("categories", ProblemWriter.each(simulation.categories(), SimulationWriter::category))
                .put("tours", ProblemWriter.each(simulation.tours(), SimulationWriter::tour));
    }

    public static JsonObject toJson(Risk risk) {
        return new JsonObject()
                .put("runs", risk.runs())
                .put("lineStop", estimate(risk.lineStop()))
                .put("overfull", estimate(risk.overfull()))
                .put("overRide", estimate(risk.overRide()))
                .put("idleMinutes", estimate(risk.idleMinutes()))
                .put("tours", ProblemWriter.each(risk.tours(), SimulationWriter::tourRisk));
    }

    private static JsonObject line(LineOutcome line) {
        return new JsonObject()
                .put("abattoir", line.abattoir())
                .put("type", line.type())
                .put("peak", rounded(line.peak()))
                .put("idleMinutes", Spellings.minutes(line.idle()))
                .put("overfullMinutes", Spellings.minutes(line.overfull()))
                .put("periodEnds", ProblemWriter.each(line.periodEnds(), SimulationWriter::level))
                .put("stock", ProblemWriter.each(line.stock(), SimulationWriter::level));
    }

    private static JsonObject level(StockLevel level) {
        return new JsonObject().put("moment", Spellings.moment(level.moment())).put("heads", rounded(level.heads()));
    }

    private static JsonObject category(CategoryOutcome category) {
        return new JsonObject()
                .put("category", category.category())
                .put("heads", category.heads())
                .put("meanRideMinutes", Spellings.minutes(category.meanRide()))
                .put("longestRideMinutes", Spellings.minutes(category.longestRide()))
                .put("meanLairageMinutes", Spellings.minutes(category.meanLairage()))
                .put("longestLairageMinutes", Spellings.minutes(category.longestLairage()));
    }

    private static JsonObject tour(TourOutcome outcome) {
        Tour tour = outcome.driven();
        return name(tour)
                .put("stops", ProblemWriter.each(tour.stops(), PlanWriter::stop))
                .put("arrival", Spellings.moment(outcome.arrival()))
                .put("unloadStart", Spellings.moment(tour.unloadStart()))
                .put("unloadEnd", Spellings.moment(outcome.unloadEnd()))
                .put("washStart", Spellings.moment(tour.washStart()))
                .put("rampQueueMinutes", Spellings.minutes(outcome.rampQueue()))
                .put("washQueueMinutes", Spellings.minutes(outcome.washQueue()))
                .put("overRideMinutes", Spellings.minutes(outcome.overRide()));
    }

    private static JsonObject tourRisk(TourRisk risk) {
        return name(risk.tour())
                .put("trouble", estimate(risk.trouble()))
                .put("lineStop", rounded(risk.lineStop()))
                .put("overfull", rounded(risk.overfull()))
                .put("overRide", rounded(risk.overRide()))
                .put("meanDelayMinutes", Spellings.minutes(risk.meanDelay()));
    }

    private static JsonObject name(Tour tour) {
        return new JsonObject()
                .put("vehicle", tour.vehicle())
                .put("date", tour.date().toString())
                .put("depart", Spellings.moment(tour.depart()));
    }

    private static JsonObject estimate(Estimate estimate) {
        return new JsonObject()
                .put("value", rounded(estimate.value()))
                .put("low", rounded(estimate.low()))
                .put("high", rounded(estimate.high()));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
