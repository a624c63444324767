package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What the tours of a plan deliver, to tell when a changed tour should unload. */
final class Deliveries {
    /** By the violation of rules S1 to S3, and then by that of S5 to S7. */
    static final Comparator<Arrival> BEST_FIRST =
            Comparator.comparingLong(Arrival::heads).thenComparingInt(Arrival::flowRank);

    private final CompiledProblem compiled;
    private final Instance instance;
    /** By type, then period: the heads received by its end. */
    private final long[][] received;

    private final List<TimedTour> tours = new ArrayList<>();

    /**
     * A time for an unloading within one slaughter period or evening.
     *
     * @param step the number of the period that ends that
     * @param heads the heads too few and too many over all periods
     * @param flowRank 0 if it keeps rules S5 to S7, 1 if it does on its own day, and else 2
     */
    record Arrival(int step, UnloadingWindow window, long heads, int flowRank) {}

    Deliveries(CompiledProblem compiled, List<TimedTour> tours) {
        this.compiled = compiled;
        instance = compiled.instance;
        received = new long[instance.orders.types.size()][instance.periods.length];
        tours.forEach(this::add);
    }

    /** Returns the {@link Arrival#step} of a tour, or -1 if its abattoir is closed. */
    int stepOf(TimedTour timed) {
        Tour tour = timed.tour().source();
        int day = compiled.day(tour.date());
        int period = compiled.abattoir(tour.abattoir()).firstPeriod[day];
        while (period >= 0
                && (!instance.periods[period].endsStep()
                        || timed.unloading().end() - instance.midnight(day) > instance.periods[period].ends())) {
            period++;
        }
        return period;
    }

    void add(TimedTour tour) {
        tours.add(tour);
        add(heads(TourSketch.ordersOf(tour.tour().source())), stepOf(tour), 1);
    }

    void remove(TimedTour tour) {
        tours.removeIf(other -> other.tour().source().equals(tour.tour().source()));
        add(heads(TourSketch.ordersOf(tour.tour().source())), stepOf(tour), -1);
    }

    /** Lists the times at which some more orders could arrive on a day. */
    List<Arrival> arrivals(List<String> orders, int day, AbattoirData abattoir) {
        long[] heads = heads(orders);
        long midnight = instance.midnight(day);
        UnloadingWindow ofHorizon = UnloadingWindow.ANY;
        UnloadingWindow ofDay = UnloadingWindow.ANY;
        for (int type = 0; type < heads.length && instance.isSliced; type++) {
            String name = instance.orders.types.get(type);
            Lairage lairage = abattoir.source.lairage().get(name);
            if (heads[type] > 0 && lairage != null) {
                LineDeliveries others = LineDeliveries.of(
                        tours.stream()
                                .map(TimedTour::tour)
                                .filter(tour -> tour.abattoir().id().equals(abattoir.source.id()))
                                .toList(),
                        name);
                FlowLimits limits = FlowLimits.ofRules(instance.problem.rules(), lairage);
                DueCurve due = DueCurve.of(abattoir.source, name);
                ofHorizon = ofHorizon.and(UnloadingWindow.of(others, heads[type], limits, due, UnloadingWindow.ANY));
                ofDay = ofDay.and(UnloadingWindow.of(
                        others, heads[type], limits, due, new UnloadingWindow(midnight, midnight + Units.DAY_SECONDS)));
            }
        }
        List<Arrival> arrivals = new ArrayList<>();
        long begins = midnight;
        for (int step : instance.periodsOf(day, abattoir)
                .filter(period -> instance.periods[period].endsStep())
                .toArray()) {
            UnloadingWindow whole = new UnloadingWindow(begins, midnight + instance.periods[step].ends());
            long violation = violationWith(heads, step);
            List<UnloadingWindow> windows = List.of(whole.and(ofHorizon), whole.and(ofDay), whole);
            for (int rank = 0; rank < windows.size(); rank++) {
                if (!windows.get(rank).isEmpty() && windows.indexOf(windows.get(rank)) == rank) {
                    arrivals.add(new Arrival(step, windows.get(rank), violation, rank));
                }
            }
            begins = whole.last() + 1;
        }
        return arrivals;
    }

    private long violationWith(long[] heads, int period) {
        add(heads, period, 1);
        long violation = 0;
        for (int type = 0; type < received.length; type++) {
            for (int p = 0; p < instance.periods.length; p++) {
                violation += Math.max(0, instance.stockRules.min[type][p] - received[type][p])
                        + Math.max(0, received[type][p] - instance.stockRules.max[type][p]);
            }
        }
        add(heads, period, -1);
        return violation;
    }

    private long[] heads(List<String> orders) {
        long[] heads = new long[received.length];
        Arrays.setAll(
                heads,
                type -> orders.stream()
                        .mapToLong(order -> instance.orders.heads[compiled.order(order)][type])
                        .sum());
        return heads;
    }

    private void add(long[] heads, int period, int sign) {
        for (int type = 0; type < heads.length && period >= 0; type++) {
            for (int p = period; heads[type] > 0 && p < instance.periods[period].abattoir().endPeriod; p++) {
                received[type][p] += sign * heads[type];
            }
        }
    }
}
