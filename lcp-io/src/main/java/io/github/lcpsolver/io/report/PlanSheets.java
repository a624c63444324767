package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.io.mapping.Spellings;
import io.github.lcpsolver.io.sheet.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A plan as tables. The table of stops can be read back as a list of tours. */
public final class PlanSheets {
    private final Roster roster;

    public PlanSheets(Review review) {
        roster = new Roster(review);
    }

    public Sheet tours() {
        Sheet sheet = new Sheet(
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
                "drivingMinutes");
        for (Roster.Numbered row : roster.tours) {
            Tour tour = row.tour();
            Drive home = row.times().homeward();
            sheet.add(
                    tour.date(),
                    tour.vehicle(),
                    row.number(),
                    tour.abattoir(),
                    tour.depart(),
                    home.arrival(),
                    home.start(),
                    home.end(),
                    tour.washStart(),
                    row.times().washEnd(),
                    tour.stops().size(),
                    roster.heads(tour),
                    Roster.km(row.times().metres()),
                    Roster.minutes(row.times().driving()));
        }
        return sheet;
    }

    public Sheet stops() {
        Sheet sheet = new Sheet(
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
                "rideMinutes");
        for (Roster.Numbered row : roster.tours) {
            Tour tour = row.tour();
            for (int i = 0; i < tour.stops().size(); i++) {
                Order order = roster.order(tour.stops().get(i));
                Drive drive = row.times().drives().get(i);
                sheet.add(
                        tour.date(),
                        tour.vehicle(),
                        row.number(),
                        i + 1,
                        order.id(),
                        tour.abattoir(),
                        order.farm(),
                        roster.farm(order).name().map(Object.class::cast).orElse(Sheet.BLANK),
                        Roster.animals(order),
                        drive.start(),
                        drive.end(),
                        Roster.km(drive.metres()),
                        Roster.minutes(row.times().ride(i)));
            }
        }
        return sheet;
    }

    public Sheet pens() {
        Sheet sheet = new Sheet(
                "pens", "date", "vehicle", "tour", "section", "deckFromTop", "order", "category", "count", "horned");
        for (Roster.Numbered row : roster.tours) {
            Map<Integer, Integer> decks = new HashMap<>();
            for (Pen pen : row.tour().pens()) {
                int deck = decks.merge(pen.section(), 1, Integer::sum);
                pen.animals()
                        .forEach(in -> sheet.add(
                                row.tour().date(),
                                row.tour().vehicle(),
                                row.number(),
                                pen.section(),
                                deck,
                                in.order(),
                                in.lot().category(),
                                in.lot().count(),
                                Spellings.horned(in.lot().horns())));
            }
        }
        return sheet;
    }

    public Sheet stock() {
        Sheet sheet = new Sheet("stock", "abattoir", "type", "periodEnd", "stock", "safetyStock", "capacity");
        for (LineOutcome line :
                roster.review.simulation().map(Simulation::lines).orElse(List.of())) {
            Lairage lairage = ReportData.lairage(roster.review.problem(), line);
            line.periodEnds()
                    .forEach(level -> sheet.add(
                            line.abattoir(),
                            line.type(),
                            level.moment(),
                            Math.round(level.heads()),
                            lairage.safetyStock(),
                            lairage.capacity().isPresent()
                                    ? (Object) lairage.capacity().getAsInt()
                                    : Sheet.BLANK));
        }
        return sheet;
    }

    public Sheet violations() {
        Sheet sheet = new Sheet("violations", "rule", "subject", "date", "amount", "unit", "message");
        roster.review
                .verdict()
                .violations()
                .forEach(fault -> sheet.add(
                        fault.rule().id(),
                        fault.subject(),
                        fault.date().map(Object.class::cast).orElse(Sheet.BLANK),
                        fault.amount(),
                        Spellings.word(fault.unit()),
                        fault.message()));
        return sheet;
    }
}
