package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The stock of one type at one abattoir, period by period: rules S1 to S3. */
public final class StockRules {
    private final ProblemIndex index;
    private final Abattoir abattoir;
    private final String type;
    private final Lairage lairage;

    private record Delivery(long moment, double overnightCost, int heads) {}

    StockRules(ProblemIndex index, Abattoir abattoir, String type, Lairage lairage) {
        this.index = index;
        this.abattoir = abattoir;
        this.type = type;
        this.lairage = lairage;
    }

    /** Returns the cost of the nights that animals spend in the lairage. */
    double check(List<ResolvedTour> tours, ViolationRecorder violations) {
        double cost = 0;
        List<Delivery> arrived = new ArrayList<>();
        List<OpeningDay> days = abattoir.days();
        long stock = lairage.initialStock();
        for (int d = 0; d < days.size(); d++) {
            OpeningDay day = days.get(d);
            boolean last = d == days.size() - 1;
            boolean openTomorrow =
                    !last && days.get(d + 1).date().equals(day.date().plusDays(1));
            long[] today = slaughter(day);
            long[] tomorrow = openTomorrow ? slaughter(days.get(d + 1)) : new long[1];
            long[] received = received(index, type, day, tours);
            int evening = today.length - 1;
            for (int p = 0; p <= evening; p++) {
                stock += received[p] - today[p];
                String when = p == evening
                        ? "evening"
                        : Units.clock(day.periods().get(p).ends());
                ViolationRecorder recorder =
                        violations.about(abattoir.id(), day.date(), abattoir.id() + ", " + day.date() + " " + when);
                checkStock(stock, p == evening ? tomorrow[0] : today[p + 1], recorder);
                if (p == evening) {
                    checkOvernightStock(
                            stock,
                            last
                                    ? lairage.finalStock()
                                    : Arrays.stream(tomorrow).sum(),
                            last
                                    ? recorder.forLimit("lairage." + type + ".finalStock")
                                    : recorder.forLimit("slaughter." + type));
                }
            }
            arrived.addAll(deliveries(index, type, day, tours));
            cost += overnightCost(stock, arrived);
        }
        return cost;
    }

    /** The lairage is first in, first out, so the animals in stock are those unloaded last. */
    private static double overnightCost(long stock, List<Delivery> arrived) {
        double cost = 0;
        long left = stock;
        for (int i = arrived.size() - 1; i >= 0 && left > 0; i--) {
            cost += arrived.get(i).overnightCost()
                    * (double) Math.min(left, arrived.get(i).heads());
            left -= arrived.get(i).heads();
        }
        return cost;
    }

    private void checkStock(long stock, long nextSlaughter, ViolationRecorder recorder) {
        long minStock = Math.min(lairage.safetyStock(), nextSlaughter);
        if (stock < minStock) {
            recorder.forLimit("slaughter." + type)
                    .add(
                            Rule.S1,
                            (double) (minStock - stock),
                            Unit.HEADS,
                            "the " + type + " stock is " + stock + ", " + (minStock - stock) + " short of " + minStock);
        }
        int capacity = lairage.capacity().orElse(0);
        if (lairage.capacity().isPresent() && stock > capacity) {
            recorder.forLimit("lairage." + type + ".capacity")
                    .add(
                            Rule.S2,
                            (double) (stock - capacity),
                            Unit.HEADS,
                            "the " + type + " stock is " + stock + ", " + (stock - capacity) + " over the capacity of "
                                    + capacity);
        }
    }

    private void checkOvernightStock(long stock, long maxStock, ViolationRecorder recorder) {
        if (stock > maxStock) {
            recorder.add(
                    Rule.S3,
                    (double) (stock - maxStock),
                    Unit.HEADS,
                    stock + " " + type + " stay overnight, but at most " + maxStock + " may");
        }
    }

    /** The heads slaughtered in each period of the day, and none in its evening. */
    private long[] slaughter(OpeningDay day) {
        long[] heads = new long[day.periods().size() + 1];
        for (int p = 0; p < day.periods().size(); p++) {
            heads[p] = day.periods().get(p).slaughter().getOrDefault(type, 0);
        }
        return heads;
    }

    private static List<Delivery> deliveries(
            ProblemIndex index, String type, OpeningDay day, List<ResolvedTour> tours) {
        List<Delivery> deliveries = new ArrayList<>();
        for (ResolvedTour tour : tours.stream()
                .filter(tour -> tour.source().date().equals(day.date()))
                .toList()) {
            long moment = EpochSeconds.of(tour.source().unloadStart()) + index.unloadSeconds(tour);
            tour.orders().stream()
                    .flatMap(order -> order.animals().stream())
                    .filter(lot -> index.category(lot).type().equals(type))
                    .forEach(lot -> deliveries.add(
                            new Delivery(moment, index.category(lot).overnightCost(), lot.count())));
        }
        deliveries.sort(
                Comparator.comparingLong(Delivery::moment).thenComparingDouble(delivery -> -delivery.overnightCost()));
        return deliveries;
    }

    /** Returns the heads of a type that an abattoir's tours deliver in each period of a day, and in its evening. */
    public static long[] received(ProblemIndex index, String type, OpeningDay day, List<ResolvedTour> tours) {
        long[] heads = new long[day.periods().size() + 1];
        int period = 0;
        for (Delivery delivery : deliveries(index, type, day, tours)) {
            while (period < day.periods().size()
                    && EpochSeconds.of(day.date(), day.periods().get(period).ends()) < delivery.moment()) {
                period++;
            }
            heads[period] += delivery.heads();
        }
        return heads;
    }
}
