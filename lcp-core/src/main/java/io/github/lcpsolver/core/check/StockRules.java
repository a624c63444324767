package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.util.Arrays;
import java.util.List;

/** The stock of one type at one abattoir, period by period: rules S1 to S3. */
final class StockRules {
    private final Catalog catalog;
    private final Abattoir abattoir;
    private final String type;
    private final Lairage lairage;

    StockRules(Catalog catalog, Abattoir abattoir, String type, Lairage lairage) {
        this.catalog = catalog;
        this.abattoir = abattoir;
        this.type = type;
        this.lairage = lairage;
    }

    void check(List<TimedTrip> trips, Breaches breaches) {
        List<OpeningDay> days = abattoir.days();
        long stock = lairage.initialStock();
        for (int d = 0; d < days.size(); d++) {
            OpeningDay day = days.get(d);
            boolean last = d == days.size() - 1;
            boolean openTomorrow =
                    !last && days.get(d + 1).date().equals(day.date().plusDays(1));
            long[] today = slaughter(day);
            long[] tomorrow = openTomorrow ? slaughter(days.get(d + 1)) : new long[1];
            long[] received = received(day, trips);
            int evening = today.length - 1;
            for (int p = 0; p <= evening; p++) {
                stock += received[p] - today[p];
                String when = p == evening
                        ? "evening"
                        : Units.clock(day.periods().get(p).ends());
                Breaches about =
                        breaches.about(abattoir.id(), day.date(), abattoir.id() + ", " + day.date() + " " + when);
                checkLevel(stock, p == evening ? tomorrow[0] : today[p + 1], about);
                if (p == evening) {
                    checkNight(
                            stock,
                            last
                                    ? lairage.finalStock()
                                    : Arrays.stream(tomorrow).sum(),
                            about);
                }
            }
        }
    }

    private void checkLevel(long stock, long nextSlaughter, Breaches about) {
        long least = Math.min(lairage.safetyStock(), nextSlaughter);
        if (stock < least) {
            about.add(
                    Rule.S1,
                    (double) (least - stock),
                    Unit.HEADS,
                    "the " + type + " stock is " + stock + ", " + (least - stock) + " short of " + least);
        }
        int capacity = lairage.capacity().orElse(0);
        if (lairage.capacity().isPresent() && stock > capacity) {
            about.add(
                    Rule.S2,
                    (double) (stock - capacity),
                    Unit.HEADS,
                    "the " + type + " stock is " + stock + ", " + (stock - capacity) + " over the capacity of "
                            + capacity);
        }
    }

    private void checkNight(long stock, long most, Breaches about) {
        if (stock > most) {
            about.add(
                    Rule.S3,
                    (double) (stock - most),
                    Unit.HEADS,
                    stock + " " + type + " stay overnight, but at most " + most + " may");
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

    private long[] received(OpeningDay day, List<TimedTrip> trips) {
        long[] heads = new long[day.periods().size() + 1];
        for (TimedTrip timed : trips) {
            if (timed.trip().tour().date().equals(day.date())) {
                int period = (int) day.periods().stream()
                        .filter(p -> Moments.of(day.date(), p.ends())
                                < timed.unload().end())
                        .count();
                heads[period] += timed.trip().orders().stream()
                        .flatMap(order -> order.animals().stream())
                        .filter(lot -> catalog.category(lot).type().equals(type))
                        .mapToLong(Lot::count)
                        .sum();
            }
        }
        return heads;
    }
}
