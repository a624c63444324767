package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Seconds;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.evaluator.temporal.TemporalNetwork;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvents;
import io.github.lcpsolver.core.evaluator.timing.ShiftReserve;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import io.github.lcpsolver.core.rules.slaughter.CumulativeSlaughter;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The complete search for a timetable of all tours of a solution: for their breaks, their sequence at ramps and wash
 * bays, and their periods. Unless it is told to stop, it finds one that keeps every rule on time and stock, or proves
 * that there is none.
 */
public final class TimetableSearch {

    private final Solution solution;
    private final Instance instance;
    private final TemporalNetwork network = new TemporalNetwork();
    private final List<Conflict.Source> rules = new ArrayList<>();
    private final DisjunctiveSearch search = new DisjunctiveSearch(network, rules);

    private final List<FlexibleLineFlow> flexibleFlows = new ArrayList<>();
    private final Robustness robustness;
    /** The shifts that have tours, by day and vehicle. */
    final List<ShiftEvents> shifts = new ArrayList<>();

    public TimetableSearch(Solution solution) {
        this(solution, Robustness.NONE);
    }

    /** Creates a search that also demands a steady stock, if that is wanted, with the reserves of the deliveries. */
    TimetableSearch(Solution solution, Robustness robustness) {
        this.solution = solution;
        this.robustness = robustness;
        instance = solution.instance;
    }

    /** Searches, once. Without {@code withStock}, the tours keep to their earliest periods in place of the stock. */
    public Outcome run(IntPredicate mayGoOn, boolean withStock) {
        if (withStock && !keepsStockInTheEvenings()) {
            return Outcome.IMPOSSIBLE;
        }
        addShifts();
        if (network.isConsistent()) {
            addDocks();
            if (withStock) {
                addDeliveries();
                addFlows();
            } else {
                shifts.forEach(ShiftEvents::requireEarliestPeriods);
            }
        }
        return search.run(mayGoOn);
    }

    /** Returns its {@link DisjunctiveSearch#work()}. */
    public long work() {
        return search.work()
                + flexibleFlows.stream().mapToLong(flow -> flow.work).sum();
    }

    /** The stock after a day does not depend on the timetable. */
    private boolean keepsStockInTheEvenings() {
        for (int first = 0; first < instance.periods.length; first = instance.periods[first].evening() + 1) {
            for (int type = 0; type < instance.orders.types.size(); type++) {
                int evening = instance.periods[first].evening();
                long heads = solution.inventory.received(type, evening);
                if (heads < instance.stockRules.min[type][evening] || heads > instance.stockRules.max[type][evening]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addShifts() {
        @Nullable ShiftEvents[] previous = new ShiftEvents[instance.vehicles.size()];
        for (Shift shift : solution.shifts) {
            if (shift.tours > 0 && network.isConsistent()) {
                ShiftEvents events = new ShiftEvents(instance, shift, network);
                ShiftEvents before = previous[shift.vehicle.number];
                if (before != null) {
                    network.require(before.end(), events.departure(0), shift.vehicle.restSeconds);
                }
                previous[shift.vehicle.number] = events;
                shifts.add(events);
            }
        }
        rules.addAll(shifts);
    }

    private void addDocks() {
        List<DockCapacity> ramps = new ArrayList<>();
        List<DockCapacity> washBays = new ArrayList<>();
        instance.problem.abattoirs().forEach(abattoir -> {
            ramps.add(new DockCapacity(abattoir.ramps().orElse(Integer.MAX_VALUE)));
            washBays.add(new DockCapacity(abattoir.washBays().orElse(Integer.MAX_VALUE)));
        });
        for (ShiftEvents events : shifts) {
            for (int turn = 0; turn < events.shift.tours; turn++) {
                int abattoir = events.shift.abattoir(turn).number;
                ramps.get(abattoir).add(events.unloading(turn), events.unloadSeconds(turn));
                washBays.get(abattoir).add(events.wash(turn), events.washSeconds(turn));
            }
        }
        rules.addAll(ramps);
        rules.addAll(washBays);
    }

    private void addDeliveries() {
        DailyDeliveries[] byFirstPeriod = new DailyDeliveries[instance.periods.length];
        for (int first = 0; first < instance.periods.length; first = instance.periods[first].evening() + 1) {
            int yesterday = first - 1;
            long[] before = new long[instance.orders.types.size()];
            if (first > instance.periods[first].abattoir().startPeriod) {
                Arrays.setAll(before, type -> solution.inventory.received(type, yesterday));
            }
            long midnight = Seconds.midnight(instance.periods[first].date());
            byFirstPeriod[first] = new DailyDeliveries(instance, first, midnight, before, network.origin);
            rules.add(byFirstPeriod[first]);
        }
        for (ShiftEvents events : shifts) {
            Shift shift = events.shift;
            for (int turn = 0; turn < shift.tours; turn++) {
                byFirstPeriod[shift.abattoir(turn).firstPeriod[shift.day]].add(
                        events.unloading(turn), events.unloadSeconds(turn), shift.routes[turn].summary);
            }
        }
        for (int type = 0; type < instance.orders.types.size(); type++) {
            for (AbattoirData abattoir : instance.abattoirs) {
                SlaughterLine line = instance.stockRules.flexibleLines[type][abattoir.number];
                if (line != null) {
                    rules.add(new FlexibleDeliveries(
                            instance, new CumulativeSlaughter(line), type, abattoir, Arrays.asList(byFirstPeriod)));
                }
            }
        }
    }

    private void addFlows() {
        for (AbattoirData abattoir : instance.abattoirs) {
            abattoir.source.lairage().forEach((name, lairage) -> {
                int type = instance.orders.types.indexOf(name);
                FlowLimits limits = FlowLimits.ofRules(instance.problem.rules(), lairage);
                if (!limits.apply() && !robustness.steady()) {
                    return;
                }
                StockOutlook outlook = instance.options.outlook(abattoir, name);
                DueCurve due = new DueCurve(abattoir.source, solution.inventory.slaughterCounts(type, abattoir));
                SlaughterLine line = instance.stockRules.flexibleLines[type][abattoir.number];
                List<Unloading> unloadings = unloadings(abattoir, type, Robustness.NONE);
                if (line == null || robustness.steady()) {
                    rules.add(new LineFlow(limits, outlook, due, due, unloadings, network.origin));
                } else {
                    rules.add(new LineFlow(
                            limits, outlook, line.due(line.min), line.due(line.max), unloadings, network.origin));
                    flexibleFlows.add(new FlexibleLineFlow(line, limits, unloadings, network.origin));
                }
                if (robustness.steady()) {
                    rules.add(new LineFlow(
                            FlowLimits.ofSteadyStock(lairage),
                            outlook,
                            due,
                            due,
                            unloadings(abattoir, type, robustness),
                            network.origin));
                }
            });
        }
        rules.addAll(flexibleFlows);
    }

    private List<Unloading> unloadings(AbattoirData abattoir, int type, Robustness wanted) {
        List<Unloading> unloadings = new ArrayList<>();
        for (ShiftEvents events : shifts) {
            Shift shift = events.shift;
            long[] reserves = ShiftReserve.ofDeliveries(instance, shift, wanted);
            for (int turn = 0; turn < shift.tours; turn++) {
                int heads = shift.routes[turn].summary.heads[type];
                if (heads > 0 && shift.abattoir(turn).equals(abattoir)) {
                    long seconds = events.unloadSeconds(turn);
                    unloadings.add(new Unloading(
                            events.unloading(turn),
                            seconds,
                            heads,
                            instance.midnight(shift.day),
                            reserves[turn],
                            wanted.earlyReserve(seconds)));
                }
            }
        }
        return unloadings;
    }

    /** Returns the usual limit: whether the search for a solution's timetable may go on after so many decisions. */
    public static IntPredicate limit(Solution solution) {
        int tours = solution.tours();
        int max = Math.min(100 + 20 * tours, 3_000_000 / (1 + solution.instance.orders.count + 3 * tours));
        return decisions -> decisions < max;
    }
}
