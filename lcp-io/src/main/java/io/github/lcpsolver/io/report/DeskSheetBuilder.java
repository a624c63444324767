package io.github.lcpsolver.io.report;

import static io.github.lcpsolver.io.report.PlanSheetBuilder.cell;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.simulation.PickUp;
import io.github.lcpsolver.io.mapping.JsonFieldFormats;
import io.github.lcpsolver.io.spreadsheet.OutputSheet;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Builds the tables for those who deal with farmers and with the lairage. */
public final class DeskSheetBuilder {
    private final TourAndOrderLookup lookup;
    private final Review review;

    /** By order. */
    private final Map<String, Tour> tours = new HashMap<>();

    DeskSheetBuilder(TourAndOrderLookup lookup) {
        this.lookup = lookup;
        review = lookup.review;
        review.plan().tours().forEach(tour -> tour.stops().forEach(stop -> tours.putIfAbsent(stop.order(), tour)));
    }

    /** An order that is left out, or has left its farm on a vehicle that broke down, has no interval. */
    public OutputSheet notices() {
        OutputSheet sheet = new OutputSheet(
                "notices",
                "order",
                "farm",
                "name",
                "phone",
                "dial",
                "address",
                "animals",
                "date",
                "from",
                "to",
                "vehicle",
                "abattoir");
        Map<String, PickUp> pickUps =
                review.pickUps().stream().collect(Collectors.toMap(PickUp::order, one -> one, (one, other) -> one));
        for (Order order : review.problem().orders()) {
            Farm farm = lookup.farmOf(order);
            Optional<Tour> tour = Optional.ofNullable(tours.get(order.id()));
            Optional<PickUp> pickUp = Optional.ofNullable(pickUps.get(order.id()));
            sheet.addRow(
                    order.id(),
                    farm.id(),
                    cell(farm.name()),
                    cell(farm.phone()),
                    cell(farm.phone().flatMap(DeskSheetBuilder::digitsToDial)),
                    cell(farm.address()),
                    TourAndOrderLookup.formatAnimals(order),
                    cell(tour.map(Tour::date)),
                    cell(pickUp.map(own -> own.from().toLocalTime())),
                    cell(pickUp.map(own -> own.to().toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? LocalTime.MAX
                            : own.to().toLocalTime())),
                    cell(tour.map(Tour::vehicle)),
                    cell(tour.map(Tour::abattoir)));
        }
        return sheet;
    }

    /** A CSV file must guard a leading plus against spreadsheets, so a gateway gets 00 in its place. */
    private static Optional<String> digitsToDial(String phone) {
        String digits = phone.replace("(0)", "").replaceAll("[\\h().-]", "").replaceFirst("^\\+", "00");
        return Optional.of(digits).filter(text -> text.matches("\\d+"));
    }

    public OutputSheet arrivals() {
        List<String> types = lookup.orderedTypes();
        List<String> headings = new ArrayList<>(
                List.of("abattoir", "date", "arrival", "unloadStart", "unloadEnd", "vehicle", "tour", "head"));
        headings.addAll(types);
        List<List<Object>> rows = lookup.tours.stream()
                .filter(row -> !row.tour().isEmptyRun())
                .sorted(Comparator.comparing((TourAndOrderLookup.NumberedTour row) ->
                                row.tour().abattoir())
                        .thenComparing(row -> row.tour().unloadStart()))
                .map(row -> arrival(row, types))
                .toList();
        return new OutputSheet("arrivals", headings, rows);
    }

    private List<Object> arrival(TourAndOrderLookup.NumberedTour row, List<String> types) {
        Tour tour = row.tour();
        Drive drive = row.times().toAbattoir();
        List<Object> cells = new ArrayList<>(List.of(
                tour.abattoir(),
                tour.date(),
                drive.arrival(),
                drive.start(),
                drive.end(),
                tour.vehicle(),
                row.number(),
                lookup.headCount(tour)));
        types.forEach(type -> cells.add(lookup.headCount(tour, type)));
        return cells;
    }

    public OutputSheet unassigned() {
        OutputSheet sheet = new OutputSheet(
                "unassigned", "order", "farm", "name", "phone", "animals", "skipCost", "code", "reason");
        for (Order order : review.problem().orders()) {
            if (!tours.containsKey(order.id())) {
                Farm farm = lookup.farmOf(order);
                Optional<Unassigned> why = lookup.whyLeftOut(order);
                sheet.addRow(
                        order.id(),
                        farm.id(),
                        cell(farm.name()),
                        cell(farm.phone()),
                        TourAndOrderLookup.formatAnimals(order),
                        cell(order.skipCost().stream().boxed().findFirst()),
                        cell(why.map(entry -> JsonFieldFormats.formatEnum(entry.reason()))),
                        cell(why.map(Unassigned::message)));
            }
        }
        return sheet;
    }
}
