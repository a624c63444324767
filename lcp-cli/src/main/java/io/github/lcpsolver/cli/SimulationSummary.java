package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.simulation.Estimate;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.api.simulation.StockLevel;
import io.github.lcpsolver.api.simulation.TourOutcome;
import io.github.lcpsolver.api.simulation.TourRisk;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code lcp simulate} prints. */
final class SimulationSummary {
    private static final int TOURS_NAMED = 5;

    private final PrintWriter out;

    SimulationSummary(PrintWriter out) {
        this.out = out;
    }

    void lairage(Abattoir abattoir, Simulation simulation, Optional<Duration> every) {
        List<LineOutcome> lines = simulation.lines().stream()
                .filter(line -> line.abattoir().equals(abattoir.id()))
                .toList();
        if (lines.isEmpty()) {
            out.printf("%n%s has no lairage, so no stock is followed there.%n", abattoir.id());
            return;
        }
        TextTable table = new TextTable().row("", lines.stream().map(LineOutcome::type));
        for (LocalDateTime moment : every.map(step -> moments(abattoir, step))
                .orElseGet(() -> lines.get(0).periodEnds().stream()
                        .map(StockLevel::moment)
                        .toList())) {
            boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
            table.row(
                    midnight ? moment.toLocalDate().minusDays(1) + " 24:00" : TextTable.moment(moment),
                    lines.stream().map(line -> TextTable.number(line.stockAt(moment), 0)));
        }
        table.row("peak", lines.stream().map(line -> TextTable.number(Math.ceil(line.peak()), 0)))
                .row(
                        "capacity",
                        abattoir.lairage().values().stream()
                                .map(lairage -> lairage.capacity().isPresent()
                                        ? "" + lairage.capacity().getAsInt()
                                        : "-"))
                .row("minutes overfull", lines.stream().map(line -> TextTable.minutes(line.overfull())))
                .row("minutes idle", lines.stream().map(line -> TextTable.minutes(line.idle())));
        out.printf("%nStock at %s, negative while the line is behind:%n", abattoir.id());
        table.print(out);
    }

    private static List<LocalDateTime> moments(Abattoir abattoir, Duration step) {
        return abattoir.days().stream()
                .flatMap(day -> Stream.iterate(
                        day.date().atTime(day.opens()),
                        moment -> moment.toLocalDate().equals(day.date()),
                        moment -> moment.plus(step)))
                .toList();
    }

    void queues(Simulation simulation) {
        TextTable table = new TextTable().row("", "tours", "minutes in all", "longest");
        queue(table, "for a ramp", simulation, TourOutcome::rampQueue);
        queue(table, "for a wash bay", simulation, TourOutcome::washQueue);
        queue(
                table,
                "at the gate, as planned or not",
                simulation,
                tour -> Duration.between(tour.arrival(), tour.driven().unloadStart()));
        queue(
                table,
                "before the wash, as planned or not",
                simulation,
                tour -> Duration.between(tour.unloadEnd(), tour.driven().washStart()));
        out.printf("%nQueues and waits:%n");
        table.print(out);
    }

    private static void queue(
            TextTable table, String name, Simulation simulation, Function<TourOutcome, Duration> wait) {
        List<Duration> waits = simulation.tours().stream()
                .map(wait)
                .filter(time -> !time.isZero())
                .toList();
        table.row(
                name,
                "" + waits.size(),
                TextTable.minutes(waits.stream().reduce(Duration.ZERO, Duration::plus)),
                TextTable.minutes(waits.stream().max(Comparator.naturalOrder()).orElse(Duration.ZERO)));
    }

    void categories(Simulation simulation) {
        TextTable table = new TextTable().row("", "head", "mean ride", "longest", "mean in lairage", "longest");
        simulation
                .categories()
                .forEach(row -> table.row(
                        row.category(),
                        "" + row.heads(),
                        TextTable.hours(row.meanRide()),
                        TextTable.hours(row.longestRide()),
                        TextTable.hours(row.meanLairage()),
                        TextTable.hours(row.longestLairage())));
        out.printf("%nHours by category:%n");
        table.print(out);
    }

    void risk(Risk risk) {
        out.printf("%nOver %d runs with times that vary:%n", risk.runs());
        TextTable table = new TextTable().row("", "", "95% interval");
        chance(table, "chance of a line stop", risk.lineStop());
        chance(table, "chance of an overfull lairage", risk.overfull());
        chance(table, "chance of a ride over the limit", risk.overRide());
        Estimate idle = risk.idleMinutes();
        table.row(
                        "mean minutes idle",
                        TextTable.number(idle.value(), 1),
                        TextTable.number(idle.low(), 1) + " to " + TextTable.number(idle.high(), 1))
                .print(out);
        List<TourRisk> tours = risk.tours().stream()
                .filter(tour -> tour.trouble().value() > 0)
                .limit(TOURS_NAMED)
                .toList();
        out.printf(tours.isEmpty() ? "%nNo tour was in trouble in any run.%n" : "%nTours most at risk:%n");
        TextTable worst = new TextTable().row("", "line stop", "overfull", "long ride", "mean minutes late");
        tours.forEach(tour -> worst.row(
                tour.tour().vehicle() + " at " + TextTable.moment(tour.tour().depart()),
                percent(tour.lineStop()),
                percent(tour.overfull()),
                percent(tour.overRide()),
                TextTable.minutes(tour.meanDelay())));
        if (!tours.isEmpty()) {
            worst.print(out);
        }
    }

    private static void chance(TextTable table, String name, Estimate chance) {
        table.row(name, percent(chance.value()), percent(chance.low()) + " to " + percent(chance.high()));
    }

    private static String percent(double share) {
        return TextTable.number(100 * share, 1) + "%";
    }
}
