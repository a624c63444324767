package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.Amendment;
import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.OperatorStatistics;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Change.Assignment;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.Duration;
import java.time.LocalDate;

/** Writes {@code lcp-result/1}. */
public final class ResultJsonWriter {
    private ResultJsonWriter() {}

    public static JsonObject toJson(Problem problem, Result result) {
        return new JsonObject()
                .put("format", "lcp-result/1")
                .put("rules", result.verdict().rules().id())
                .put("shortfalls", result.shortfalls())
                .put("plan", PlanJsonWriter.toJson(problem, result.plan(), result.verdict()))
                .put("extraCost", result.extraCost())
                .put("warnings", result.warnings())
                .put("changes", ProblemJsonWriter.mapAll(result.changes(), ResultJsonWriter::change))
                .put(
                        "slaughterChanges",
                        ProblemJsonWriter.mapAll(result.slaughterChanges(), ResultJsonWriter::slaughterChange))
                .put("remedies", ProblemJsonWriter.mapAll(result.remedies(), ResultJsonWriter::remedy))
                .putIfPresent("amendment", result.amendment().map(ResultJsonWriter::amendment))
                .put("statistics", statistics(result.statistics()));
    }

    private static JsonObject change(Change change) {
        return new JsonObject()
                .put("order", change.order())
                .putIfPresent("farm", change.farm())
                .put("kind", JsonFieldFormats.formatEnum(change.kind()))
                .putIfPresent("before", change.before().map(ResultJsonWriter::assignment))
                .putIfPresent("after", change.after().map(ResultJsonWriter::assignment));
    }

    private static JsonObject assignment(Assignment assignment) {
        return new JsonObject()
                .put("vehicle", assignment.vehicle())
                .put("date", assignment.date().toString())
                .put("abattoir", assignment.abattoir())
                .put("start", JsonFieldFormats.formatDateTime(assignment.start()));
    }

    private static JsonObject slaughterChange(SlaughterChange change) {
        return new JsonObject()
                .put("abattoir", change.abattoir())
                .put("type", change.type())
                .put("periodEnd", JsonFieldFormats.formatDateTime(change.periodEnd()))
                .put("before", change.before())
                .put("after", change.after());
    }

    private static JsonObject remedy(Remedy remedy) {
        return new JsonObject()
                .put("rule", remedy.rule().id())
                .put("subject", remedy.subject())
                .putIfPresent("limit", remedy.limit())
                .putIfPresent("date", remedy.date().map(LocalDate::toString))
                .put("amount", remedy.amount())
                .put("unit", JsonFieldFormats.formatEnum(remedy.unit()))
                .put("proven", remedy.proven())
                .put("message", remedy.message())
                .put("changes", ProblemJsonWriter.mapAll(remedy.changes(), ResultJsonWriter::fieldChange));
    }

    private static JsonObject fieldChange(FieldChange change) {
        return new JsonObject()
                .put("owner", JsonFieldFormats.formatEnum(change.owner()))
                .put("id", change.id(), "")
                .put("field", change.field())
                .putIfPresent("date", change.date().map(LocalDate::toString))
                .putIfPresent("periodEnd", change.periodEnd().map(Units::formatTimeOfDay))
                .put("present", fieldValue(change.present()))
                .put("needed", fieldValue(change.needed()));
    }

    /** Returns a value as a problem file has it. */
    private static Object fieldValue(FieldValue value) {
        if (value instanceof FieldValue.Span span) {
            return JsonFieldFormats.toMinutes(span.value());
        }
        if (value instanceof FieldValue.TimeOfDay time) {
            return Units.formatTimeOfDay(time.value());
        }
        if (value instanceof FieldValue.Moment moment) {
            return JsonFieldFormats.formatDateTime(moment.value());
        }
        return ((FieldValue.Count) value).value();
    }

    private static JsonObject amendment(Amendment amendment) {
        return new JsonObject()
                .put("cost", amendment.verdict().cost())
                .put("changes", ProblemJsonWriter.mapAll(amendment.changes(), ResultJsonWriter::slaughterChange));
    }

    private static JsonObject statistics(Statistics statistics) {
        return new JsonObject()
                .put("stopReason", JsonFieldFormats.formatEnum(statistics.stopReason()))
                .put("seconds", seconds(statistics.elapsed()))
                .put("iterations", statistics.iterations())
                .putIfPresent(
                        "secondsToFirstValid", statistics.timeToFirstValid().map(ResultJsonWriter::seconds))
                .put("operators", ProblemJsonWriter.mapAll(statistics.operators(), ResultJsonWriter::operator));
    }

    private static JsonObject operator(OperatorStatistics operator) {
        return new JsonObject()
                .put("name", operator.name())
                .put("tries", operator.tries())
                .put("successes", operator.successes())
                .put("seconds", seconds(operator.time()));
    }

    private static double seconds(Duration time) {
        return (double) time.toMillis() / 1000;
    }
}
