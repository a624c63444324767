package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.EventTable;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code lcp solve} that start it from an earlier plan. */
final class ReplanOptions {
    @Option(
            names = "--from",
            paramLabel = "PLAN",
            description = "Start from this plan or list of tours, keep its pinned tours, and change little.")
    private @Nullable Path file;

    @Option(
            names = "--now",
            paramLabel = "MOMENT",
            converter = DateTimeOptionConverter.class,
            description = "The present, as 2027-05-12T10:00. What the plan has before it is fact."
                    + " Default: the last event's moment, or the plan's own.")
    private @Nullable LocalDateTime now;

    @Option(
            names = "--events",
            paramLabel = "TABLE",
            description = "With --from: what has not gone as planned, such as delays and breakdowns.")
    private @Nullable Path events;

    @Option(
            names = "--change-cost",
            paramLabel = "COST",
            description = "With --from: the charge for each order that loses its day or vehicle. Default:"
                    + " the cost of driving the mean distance from farm to abattoir.")
    private @Nullable Double changeCost;

    @Option(
            names = "--retime-cost",
            paramLabel = "COST",
            description = "With --from: the charge for each order that keeps those, but not its time."
                    + " Default: a fifth of the change cost.")
    private @Nullable Double retimeCost;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    void addInputsTo(FilesInUse files) {
        file().ifPresent(plan -> files.addInput(FilesInUse.EARLIER_PLAN, plan));
        Optional.ofNullable(events).ifPresent(table -> files.addInput("the table of events", table));
    }

    /** Runs a replan, and reports its errors as those of the table of events, or else of the earlier plan. */
    Result attributeErrors(Path problemFile, Supplier<Result> replan) {
        try {
            return replan.get();
        } catch (InvalidInputException e) {
            boolean isOfEvents = e.errors().get(0).path().equals("events");
            throw UserFileAccess.toBadInput(isOfEvents && events != null ? events : file().orElse(problemFile), e);
        }
    }

    /** Reads the earlier plan. With {@code --now} but no {@code --from}, that plan is empty. */
    Optional<Replanning> read(ProblemInputOptions input, Problem problem, Terminal terminal, Stop stop) {
        if (file == null && (changeCost != null || retimeCost != null)) {
            throw new BadInputException((changeCost != null ? "--change-cost" : "--retime-cost") + " needs --from.");
        }
        if (file == null && events != null) {
            throw new BadInputException("--events needs --from.");
        }
        if (file == null && now == null) {
            return Optional.empty();
        }
        Replanning.Builder from = Replanning.builder(
                file == null
                        ? Plan.builder().build()
                        : UserSuppliedPlan.readEarlier(file, input, problem, terminal, stop)
                                .plan());
        Optional.ofNullable(now).ifPresent(from::now);
        if (events != null) {
            from.events(UserFileAccess.read(
                    events, table -> EventTable.read(table, problem, input.columns(), terminal.warningsFor(table))));
        }
        setCost("--change-cost", changeCost, from::changeCost);
        setCost("--retime-cost", retimeCost, from::retimeCost);
        return Optional.of(from.build());
    }

    private static void setCost(String option, @Nullable Double cost, DoubleFunction<Replanning.Builder> setter) {
        if (cost != null) {
            BadInputException.attributeToOption(option, () -> setter.apply(cost).build());
        }
    }
}
