package io.github.lcpsolver.io.report;

import static io.github.lcpsolver.io.report.HtmlReportData.epochSeconds;
import static io.github.lcpsolver.io.report.HtmlReportData.place;
import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.api.problem.WorkingHours;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds the JSON of one tour for the report's scripts. Times are encoded as in {@link HtmlReportData}. */
final class HtmlTourData {
    private final TourAndOrderLookup lookup;
    private final TourFaults faults;
    private final List<String> types;
    private final Map<String, Vehicle> vehicles;

    HtmlTourData(TourAndOrderLookup lookup, TourFaults faults, List<String> types) {
        this.types = types;
        this.lookup = lookup;
        this.faults = faults;
        vehicles = lookup.review.problem().vehicles().stream().collect(Collectors.toMap(Vehicle::id, one -> one));
    }

    JsonObject toJson(TourAndOrderLookup.NumberedTour row) {
        Tour tour = row.tour();
        TourTimes times = row.times();
        Vehicle vehicle = requireNonNull(vehicles.get(tour.vehicle()));
        return new JsonObject()
                .put("vehicle", tour.vehicle())
                .put("date", tour.date().toString())
                .put("number", row.number())
                .put("abattoir", tour.abattoir())
                .put("origin", place(times.origin()))
                .put("depart", epochSeconds(tour.depart()))
                .put("arrival", epochSeconds(times.toAbattoir().arrival()))
                .put("heads", MappedList.of(types, type -> lookup.headCount(tour, type)))
                .put("wash", List.of(epochSeconds(tour.washStart()), epochSeconds(times.washEnd())))
                .put("orders", MappedList.of(tour.stops(), FarmStop::order))
                .put("windows", MappedList.of(tour.stops(), stop -> windows(stop, tour.date())))
                .put("drives", MappedList.of(times.drives(), HtmlTourData::drive))
                .put("via", MappedList.of(times.drives(), drive -> MappedList.of(drive.via(), HtmlTourData::waypoint)))
                .put(
                        "transfers",
                        MappedList.of(
                                tour.stops(),
                                stop -> stop.transfer()
                                        .<Object>map(HtmlTourData::transfer)
                                        .orElse(false)))
                .put("brokenDown", tour.brokenDown(), false)
                .put("stranded", tour.stranded().stream().map(FarmStop::order).toList(), List.of())
                .putIfPresent("ready", tour.ready().map(HtmlReportData::epochSeconds))
                .put("breaks", MappedList.of(times.breaks(), HtmlTourData::requiredBreak))
                .putIfPresent("driveHome", times.driveHome().map(HtmlTourData::drive))
                .putIfPresent("home", times.driveHome().map(drive -> place(drive.to())))
                .putIfPresent("hours", vehicle.hoursOn(tour.date()).map(HtmlTourData::hours))
                .put("pens", MappedList.of(tour.pens(), HtmlTourData::pen))
                .put(
                        "costs",
                        MappedList.of(
                                lookup.review.costs().terms(),
                                term -> lookup.review.costs().of(tour, term)))
                .put("faults", MappedList.of(faults.worstOf(row), HtmlTourData::fault));
    }

    /** Returns the windows that touch the tour's day, or else the one that is nearest to the stop. */
    private List<List<Long>> windows(FarmStop stop, LocalDate date) {
        List<Window> all =
                stop.transfer().isPresent() ? List.of() : lookup.orderOf(stop).windows();
        List<Window> shown = all.stream()
                .filter(window -> !window.from().toLocalDate().isAfter(date)
                        && (window.to().isAfter(date.atStartOfDay())
                                || window.to().equals(stop.start())))
                .sorted(Comparator.comparing(Window::from))
                .toList();
        if (shown.isEmpty()) {
            shown = all.stream().min(Comparator.comparing(window -> distance(window, stop))).stream()
                    .toList();
        }
        return MappedList.of(shown, window -> List.of(epochSeconds(window.from()), epochSeconds(window.to())));
    }

    private static Duration distance(Window window, FarmStop stop) {
        return window.from().isAfter(stop.start())
                ? Duration.between(stop.start(), window.from())
                : Duration.between(window.to(), stop.start());
    }

    private static List<Long> hours(WorkingHours hours) {
        long midnight = epochSeconds(hours.date().atStartOfDay());
        long to = hours.to().equals(LocalTime.MAX)
                ? Units.DAY_SECONDS
                : hours.to().toSecondOfDay();
        return List.of(midnight + hours.from().toSecondOfDay(), midnight + to);
    }

    private static JsonObject waypoint(Waypoint waypoint) {
        return place(waypoint.place())
                .put("leaves", epochSeconds(waypoint.leaves()))
                .put("delay", waypoint.delay().toSeconds());
    }

    private static JsonObject transfer(FarmStop.Transfer transfer) {
        return place(transfer.place()).put("vehicle", transfer.vehicle());
    }

    private static List<Number> drive(Drive drive) {
        return List.of(
                drive.metres(), drive.driving().toSeconds(), epochSeconds(drive.start()), epochSeconds(drive.end()));
    }

    /** Returns its start, its end and, unless it is at the roadside, its place. */
    private static List<Object> requiredBreak(RequiredBreak pause) {
        List<Object> fields = new ArrayList<>(List.of(epochSeconds(pause.start()), epochSeconds(pause.end())));
        pause.place().map(Place::id).ifPresent(fields::add);
        return fields;
    }

    private static JsonObject pen(Pen pen) {
        return new JsonObject()
                .put("section", pen.section())
                .put(
                        "lots",
                        MappedList.of(
                                pen.animals(),
                                penned -> List.of(
                                        penned.order(),
                                        penned.lot().category(),
                                        penned.lot().count(),
                                        TourAndOrderLookup.formatLot(penned.lot()))));
    }

    private static JsonObject fault(Violation violation) {
        return new JsonObject().put("rule", violation.rule().id()).put("message", violation.message());
    }
}
