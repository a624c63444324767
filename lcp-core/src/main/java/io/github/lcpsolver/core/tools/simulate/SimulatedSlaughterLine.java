package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.LineOutcome.StockLevel;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.StockRules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** One slaughter line and its lairage, fed by the tours of a run. */
final class SimulatedSlaughterLine {
    private final Abattoir abattoir;
    private final String type;
    private final Lairage lairage;
    private final double capacity;
    private final List<Interval> intervals = new ArrayList<>();
    private final List<Delivery> deliveries = new ArrayList<>();

    /** Results of the last run. */
    double idleSeconds;

    double overfullSeconds;

    private double peak;
    private long now;
    private long received;
    private double stock;
    private final List<StockLevel> levels = new ArrayList<>();
    private final List<StockLevel> periodEnds = new ArrayList<>();

    /** A period, an evening or the instant of opening, in which {@code heads} are slaughtered at a constant rate. */
    private record Interval(long start, long end, long headsBefore, long heads, boolean isPeriod) {
        double slaughteredBy(long moment) {
            return (double) headsBefore
                    + (heads == 0 ? 0 : (double) (heads * (Math.min(moment, end) - start)) / (double) (end - start));
        }

        double momentOf(double animal) {
            return (double) start + (double) (end - start) * (animal - (double) headsBefore) / (double) heads;
        }
    }

    private record Delivery(SimulatedTour tour, Category category, int heads) {}

    SimulatedSlaughterLine(Abattoir abattoir, String type, Lairage lairage, List<SimulatedTour> tours) {
        this.abattoir = abattoir;
        this.type = type;
        this.lairage = lairage;
        capacity = lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : Double.POSITIVE_INFINITY;
        long headsBefore = 0;
        for (OpeningDay day : abattoir.days()) {
            long start = EpochSeconds.of(day.date(), day.opens());
            intervals.add(new Interval(start, start, headsBefore, 0, false));
            long[] heads = StockRules.slaughter(type, day);
            for (int p = 0; p < heads.length; p++) {
                long end = EpochSeconds.periodEnd(day, p);
                intervals.add(new Interval(start, end, headsBefore, heads[p], true));
                headsBefore += heads[p];
                start = end;
            }
        }
        for (SimulatedTour tour : tours) {
            if (tour.planned.abattoir().id().equals(abattoir.id())) {
                for (Lot lot : tour.planned.lotsOf(type)) {
                    deliveries.add(new Delivery(tour, tour.planned.index().category(lot), lot.count()));
                }
            }
        }
    }

    /**
     * Computes the stock from the tours' unloading times, and marks the tours that end a line stop or overfill the
     * lairage. A negative stock is the backlog of a stopped line.
     */
    void run() {
        deliveries.sort(Comparator.<Delivery>comparingLong(delivery -> delivery.tour().unloadEnd)
                .thenComparingDouble(delivery -> -delivery.category().overnightCost()));
        levels.clear();
        periodEnds.clear();
        idleSeconds = 0;
        overfullSeconds = 0;
        received = lairage.initialStock();
        stock = (double) received;
        peak = stock;
        int next = 0;
        for (int i = 0; i < intervals.size(); i++) {
            Interval interval = intervals.get(i);
            long end = i + 1 == intervals.size() ? Long.MAX_VALUE : interval.end();
            for (; next < deliveries.size() && deliveries.get(next).tour().unloadEnd <= end; next++) {
                receive(deliveries.get(next), interval);
            }
            advanceTo(Math.max(interval.end(), levels.isEmpty() ? interval.end() : now), interval);
            if (interval.isPeriod()) {
                periodEnds.add(new StockLevel(EpochSeconds.at(interval.end()), stock));
            }
        }
    }

    LineOutcome outcome() {
        return new LineOutcome(
                abattoir.id(),
                type,
                levels,
                periodEnds,
                peak,
                Duration.ofSeconds(Math.round(idleSeconds)),
                Duration.ofSeconds(Math.round(overfullSeconds)));
    }

    /** Adds each animal's lairage time in the last run to its category's. The lairage is first in, first out. */
    void addWaits(Function<Category, PlanSimulator.DurationStatistics> byCategory) {
        double first = lairage.initialStock();
        for (Delivery delivery : intervals.isEmpty() ? List.<Delivery>of() : deliveries) {
            PlanSimulator.DurationStatistics waits = byCategory.apply(delivery.category());
            double last = first + delivery.heads();
            long arrival = delivery.tour().unloadEnd;
            double counted = first;
            for (Interval interval : intervals) {
                double to = Math.min(last, (double) (interval.headsBefore() + interval.heads()));
                if (to > counted) {
                    // Animals that were due before they arrived are slaughtered at once.
                    double from = Math.max(
                            counted, Math.min(to, interval.slaughteredBy(Math.max(arrival, interval.start()))));
                    double longest = Math.max(0, interval.momentOf(to) - (double) arrival);
                    waits.add(from - counted, 0, 0);
                    double mean = (Math.max(0, interval.momentOf(from) - (double) arrival) + longest) / 2;
                    waits.add(to - from, mean, longest);
                    counted = to;
                }
            }
            double untilTheEnd =
                    (double) Math.max(0, intervals.get(intervals.size() - 1).end() - arrival);
            waits.add(last - counted, untilTheEnd, untilTheEnd);
            first = last;
        }
    }

    private void receive(Delivery delivery, Interval interval) {
        advanceTo(delivery.tour().unloadEnd, interval);
        delivery.tour().endedLineStop |= stock < 0;
        received += delivery.heads();
        advanceTo(now, interval);
        delivery.tour().overfilled |= stock > capacity;
    }

    /** Advances the clock and records the stock, which is linear between two calls. */
    private void advanceTo(long moment, Interval interval) {
        double newStock = (double) received - interval.slaughteredBy(moment);
        double seconds = levels.isEmpty() ? 0 : (double) (moment - now);
        if (newStock < stock) {
            idleSeconds += seconds * Math.max(0, Math.min(1, -newStock / (stock - newStock)));
            overfullSeconds += seconds * Math.max(0, Math.min(1, (stock - capacity) / (stock - newStock)));
        } else if (stock > capacity) {
            overfullSeconds += seconds;
        }
        if (levels.isEmpty() || moment != now || newStock != stock) {
            levels.add(new StockLevel(EpochSeconds.at(moment), newStock));
        }
        now = moment;
        stock = newStock;
        peak = Math.max(peak, stock);
    }
}
