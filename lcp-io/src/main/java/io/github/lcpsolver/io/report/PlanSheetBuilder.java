package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.io.mapping.JsonFieldFormats;
import io.github.lcpsolver.io.spreadsheet.OutputSheet;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Builds the tables of a plan. The table of stops can be read back as a list of tours. */
public final class PlanSheetBuilder {
    private final TourAndOrderLookup lookup;

    public PlanSheetBuilder(Review review) {
        lookup = new TourAndOrderLookup(review);
    }

    public DeskSheetBuilder desk() {
        return new DeskSheetBuilder(lookup);
    }

    public OutputSheet tours() {
        OutputSheet sheet = new OutputSheet(
                "tours",
                "date",
                "vehicle",
                "tour",
                "abattoir",
                "depart",
                "arrival",
                "unloadStart",
                "unloadEnd",
                "washStart",
                "washEnd",
                "stops",
                "head",
                "km",
                "drivingMinutes",
                "homeKm",
                "homeArrival");
        for (TourAndOrderLookup.NumberedTour row : lookup.tours) {
            Tour tour = row.tour();
            Drive toAbattoir = row.times().toAbattoir();
            sheet.addRow(
                    tour.date(),
                    tour.vehicle(),
                    row.number(),
                    tour.abattoir(),
                    tour.depart(),
                    toAbattoir.arrival(),
                    toAbattoir.start(),
                    toAbattoir.end(),
                    tour.washStart(),
                    row.times().washEnd(),
                    tour.stops().size(),
                    lookup.headCount(tour),
                    TourAndOrderLookup.toKm(row.times().metres()),
                    TourAndOrderLookup.toMinutes(row.times().driving()),
                    row.times()
                            .driveHome()
                            .<Object>map(drive -> TourAndOrderLookup.toKm(drive.metres()))
                            .orElse(OutputSheet.BLANK),
                    row.times().driveHome().<Object>map(Drive::arrival).orElse(OutputSheet.BLANK));
        }
        return sheet.withoutUnused(heading -> heading.startsWith("home"));
    }

    public OutputSheet stops() {
        OutputSheet sheet = new OutputSheet(
                "stops",
                "date",
                "vehicle",
                "tour",
                "stop",
                "order",
                "abattoir",
                "farm",
                "name",
                "animals",
                "start",
                "end",
                "km",
                "rideMinutes",
                "breaks",
                "transferAt");
        for (TourAndOrderLookup.NumberedTour row : lookup.tours) {
            Tour tour = row.tour();
            for (int i = 0; i < tour.stops().size(); i++) {
                Order order = lookup.orderOf(tour.stops().get(i));
                Drive drive = row.times().drives().get(i);
                sheet.addRow(
                        tour.date(),
                        tour.vehicle(),
                        row.number(),
                        i + 1,
                        order.id(),
                        tour.abattoir(),
                        order.farm(),
                        cell(lookup.farmOf(order).name()),
                        TourAndOrderLookup.formatAnimals(order),
                        drive.start(),
                        drive.end(),
                        TourAndOrderLookup.toKm(drive.metres()),
                        TourAndOrderLookup.toMinutes(row.times().ride(i)),
                        breaksNear(row.times(), i),
                        cell(tour.stops()
                                .get(i)
                                .transfer()
                                .map(transfer -> transfer.place().id())));
            }
        }
        return sheet.withoutUnused(Set.of("breaks", "transferAt")::contains);
    }

    /**
     * Returns the breaks from one stop to the next. The first stop also has those before it, and the last those after.
     */
    private static Object breaksNear(TourTimes times, int stop) {
        List<FarmStop> stops = times.tour().stops();
        LocalDateTime from = stop == 0 ? LocalDateTime.MIN : stops.get(stop).start();
        LocalDateTime to = stop + 1 == stops.size()
                ? LocalDateTime.MAX
                : stops.get(stop + 1).start();
        String text = times.breaks().stream()
                .filter(pause -> !pause.start().isBefore(from) && pause.start().isBefore(to))
                .map(pause -> pause.start().toLocalTime() + " to " + pause.end().toLocalTime() + " at "
                        + pause.place().map(Place::id).orElse("the roadside"))
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? OutputSheet.BLANK : text;
    }

    public OutputSheet breaks() {
        OutputSheet sheet = new OutputSheet("breaks", "date", "vehicle", "tour", "start", "end", "roadside", "place");
        for (TourAndOrderLookup.NumberedTour row : lookup.tours) {
            for (RequiredBreak pause : row.times().breaks()) {
                sheet.addRow(
                        row.tour().date(),
                        row.tour().vehicle(),
                        row.number(),
                        pause.start(),
                        pause.end(),
                        pause.place().isEmpty(),
                        pause.place().<Object>map(Place::id).orElse(OutputSheet.BLANK));
            }
        }
        return sheet;
    }

    public OutputSheet pens() {
        OutputSheet sheet = new OutputSheet(
                "pens", "date", "vehicle", "tour", "section", "deckFromTop", "order", "category", "count", "horned");
        for (TourAndOrderLookup.NumberedTour row : lookup.tours) {
            Map<Integer, Integer> decks = new HashMap<>();
            for (Pen pen : row.tour().pens()) {
                int deck = decks.merge(pen.section(), 1, Integer::sum);
                pen.animals()
                        .forEach(penned -> sheet.addRow(
                                row.tour().date(),
                                row.tour().vehicle(),
                                row.number(),
                                pen.section(),
                                deck,
                                penned.order(),
                                penned.lot().category(),
                                penned.lot().count(),
                                JsonFieldFormats.hornedValue(penned.lot().horns())));
            }
        }
        return sheet;
    }

    public OutputSheet stock() {
        OutputSheet sheet =
                new OutputSheet("stock", "abattoir", "type", "periodEnd", "stock", "safetyStock", "capacity");
        for (LineOutcome line :
                lookup.review.simulation().map(Simulation::lines).orElse(List.of())) {
            Lairage lairage = HtmlReportData.lairageOf(lookup.review.problem(), line);
            line.periodEnds()
                    .forEach(level -> sheet.addRow(
                            line.abattoir(),
                            line.type(),
                            level.moment(),
                            Math.round(level.heads()),
                            lairage.safetyStock(),
                            lairage.capacity().isPresent()
                                    ? (Object) lairage.capacity().getAsInt()
                                    : OutputSheet.BLANK));
        }
        return sheet;
    }

    public OutputSheet slaughter() {
        OutputSheet sheet = new OutputSheet(
                "slaughter", "abattoir", "date", "ends", "type", "planned", "min", "max", "chosen", "change");
        SlaughterRow.of(lookup.review)
                .forEach(row -> sheet.addRow(
                        row.abattoir(),
                        row.date(),
                        row.ends(),
                        row.type(),
                        row.planned(),
                        row.range().min(),
                        row.range().max(),
                        row.chosen(),
                        (long) row.chosen() - row.planned()));
        return sheet;
    }

    public OutputSheet violations() {
        OutputSheet sheet = new OutputSheet(
                "violations", "rule", "subject", "date", "amount", "unit", "message", "rules", "tooLate");
        Verdict verdict = lookup.review.verdict();
        BiConsumer<Violation, Object> addRow = (violation, tooLate) -> sheet.addRow(
                violation.rule().id(),
                violation.subject(),
                cell(violation.date()),
                violation.amount(),
                JsonFieldFormats.formatEnum(violation.unit()),
                violation.message(),
                verdict.rules().id(),
                tooLate);
        verdict.violations().forEach(violation -> addRow.accept(violation, OutputSheet.BLANK));
        verdict.tooLate().forEach(violation -> addRow.accept(violation, true));
        return sheet.withoutUnused("tooLate"::equals);
    }

    public OutputSheet changes() {
        OutputSheet sheet = new OutputSheet(
                "changes",
                "order",
                "farm",
                "change",
                "oldVehicle",
                "oldStart",
                "oldAbattoir",
                "vehicle",
                "start",
                "abattoir");
        for (Change change : lookup.review.changes()) {
            sheet.addRow(
                    change.order(),
                    cell(change.farm()),
                    JsonFieldFormats.formatEnum(change.kind()),
                    cell(change.before().map(Change.Assignment::vehicle)),
                    cell(change.before().map(Change.Assignment::start)),
                    cell(change.before().map(Change.Assignment::abattoir)),
                    cell(change.after().map(Change.Assignment::vehicle)),
                    cell(change.after().map(Change.Assignment::start)),
                    cell(change.after().map(Change.Assignment::abattoir)));
        }
        return sheet;
    }

    static Object cell(Optional<?> value) {
        return value.map(Object.class::cast).orElse(OutputSheet.BLANK);
    }
}
