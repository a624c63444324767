package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.LongToDoubleFunction;

/** The stock of one type at one abattoir, period by period: rules S1 to S3. */
public record StockRules(Abattoir abattoir, String type, Lairage lairage) {

    /** The rules that the deliveries and the head counts decide together. */
    public static final Set<Rule> RULES = Set.of(Rule.S1, Rule.S2, Rule.S3, Rule.S5, Rule.S6, Rule.S7);

    private record Delivery(Tour tour, long moment, double overnightCost, int heads) {}

    /** Also records the cost of the nights that animals spend in the lairage. */
    void check(List<ResolvedTour> tours, StockOutlook outlook, ViolationRecorder violations, CostRecorder costs) {
        List<Delivery> arrived = new ArrayList<>();
        List<OpeningDay> days = abattoir.days();
        long stock = lairage.initialStock();
        for (int d = 0; d < days.size(); d++) {
            OpeningDay day = days.get(d);
            boolean last = d == days.size() - 1;
            boolean openTomorrow =
                    !last && days.get(d + 1).date().equals(day.date().plusDays(1));
            long[] today = slaughter(type, day);
            long[] tomorrow = openTomorrow ? slaughter(type, days.get(d + 1)) : new long[1];
            List<Delivery> deliveries = deliveries(type, day, tours);
            long[] received = received(day, deliveries);
            int evening = today.length - 1;
            for (int p = 0; p < evening; p++) {
                stock += received[p] - today[p];
                checkStock(
                        stock,
                        today[p + 1],
                        outlook,
                        EpochSeconds.periodEnd(day, p),
                        about(day, Units.formatTimeOfDay(day.periods().get(p).ends()), violations));
            }
            stock += received[evening];
            long midnight = EpochSeconds.periodEnd(day, evening);
            checkStock(stock, tomorrow[0], outlook, midnight, about(day, "evening", violations));
            ViolationRecorder recorder = about(day, "evening", violations).tooLateIf(midnight <= outlook.fullUntil());
            if (last) {
                checkOvernightStock(stock, lairage.finalStock(), recorder.forLimit("lairage." + type + ".finalStock"));
            } else {
                checkOvernightStock(stock, Arrays.stream(tomorrow).sum(), recorder.forLimit("slaughter." + type));
            }
            arrived.addAll(deliveries);
            recordNight(stock, arrived, costs);
        }
    }

    /** Returns, for each of an abattoir's days, the cost of its night as a function of the stock. */
    public static List<LongToDoubleFunction> nightCosts(Abattoir abattoir, String type, List<ResolvedTour> tours) {
        List<Delivery> arrived = new ArrayList<>();
        List<LongToDoubleFunction> nights = new ArrayList<>();
        for (OpeningDay day : abattoir.days()) {
            arrived.addAll(deliveries(type, day, tours));
            int count = arrived.size();
            nights.add(stock -> recordNight(stock, arrived.subList(0, count), new CostRecorder(null))
                    .total());
        }
        return nights;
    }

    /** The lairage is first in, first out, so the animals in stock are those unloaded last. */
    private static CostRecorder recordNight(long stock, List<Delivery> arrived, CostRecorder costs) {
        long left = stock;
        for (int i = arrived.size() - 1; i >= 0 && left > 0; i--) {
            Delivery delivery = arrived.get(i);
            costs.add(
                    delivery.tour(),
                    CostBreakdown.Term.OVERNIGHT,
                    delivery.overnightCost() * (double) Math.min(left, delivery.heads()));
            left -= delivery.heads();
        }
        return costs;
    }

    private ViolationRecorder about(OpeningDay day, String when, ViolationRecorder violations) {
        return violations.about(abattoir.id(), day.date(), abattoir.id() + ", " + day.date() + " " + when);
    }

    private void checkStock(
            long stock, long nextSlaughter, StockOutlook outlook, long moment, ViolationRecorder recorder) {
        String level = "the " + type + " stock is " + stock + ", ";
        long minStock = Math.min(lairage.safetyStock(), nextSlaughter);
        long shortage = minStock - stock;
        recorder.forLimit("slaughter." + type)
                .tooLateIf(moment <= outlook.shortUntil())
                .addIfPositive(Rule.S1, shortage, Unit.HEADS, () -> level + shortage + " short of " + minStock);
        lairage.capacity()
                .ifPresent(max -> recorder.forLimit("lairage." + type + ".capacity")
                        .tooLateIf(moment <= outlook.fullUntil())
                        .addIfPositive(
                                Rule.S2,
                                stock - max,
                                Unit.HEADS,
                                () -> level + (stock - max) + " over the capacity of " + max));
    }

    private void checkOvernightStock(long stock, long max, ViolationRecorder recorder) {
        recorder.addIfPositive(
                Rule.S3,
                stock - max,
                Unit.HEADS,
                () -> "the " + type + " stock overnight is " + stock + ", but at most " + max + " may stay");
    }

    /** Returns the heads of a type that are slaughtered in each period of a day, and 0 for its evening. */
    public static long[] slaughter(String type, OpeningDay day) {
        long[] heads = new long[day.periods().size() + 1];
        for (int p = 0; p < day.periods().size(); p++) {
            heads[p] = day.periods().get(p).slaughter().getOrDefault(type, 0);
        }
        return heads;
    }

    private static List<Delivery> deliveries(String type, OpeningDay day, List<ResolvedTour> tours) {
        List<Delivery> deliveries = new ArrayList<>();
        for (ResolvedTour tour : tours) {
            if (tour.date().equals(day.date())) {
                long moment = tour.unloadEnd();
                for (Lot lot : tour.lotsOf(type)) {
                    deliveries.add(new Delivery(
                            tour.source(), moment, tour.index().category(lot).overnightCost(), lot.count()));
                }
            }
        }
        deliveries.sort(
                Comparator.comparingLong(Delivery::moment).thenComparingDouble(delivery -> -delivery.overnightCost()));
        return deliveries;
    }

    /** Returns the heads of a type that an abattoir's tours deliver in each period of a day, and in its evening. */
    public static long[] received(String type, OpeningDay day, List<ResolvedTour> tours) {
        return received(day, deliveries(type, day, tours));
    }

    private static long[] received(OpeningDay day, List<Delivery> deliveries) {
        long[] heads = new long[day.periods().size() + 1];
        int period = 0;
        for (Delivery delivery : deliveries) {
            while (period < day.periods().size() && EpochSeconds.periodEnd(day, period) < delivery.moment()) {
                period++;
            }
            heads[period] += delivery.heads();
        }
        return heads;
    }
}
