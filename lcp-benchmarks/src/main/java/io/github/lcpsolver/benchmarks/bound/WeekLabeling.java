package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the cheapest way to deliver all orders by listed tours, period by period. It keeps the stock at the ends of
 * periods, and each shift's hours, tours, driving and duty. So every valid plan of such tours is among its solutions.
 */
final class WeekLabeling {
    /** The heap for each label, with some to spare. */
    private static final long BYTES_PER_LABEL = 800;

    /** What a label holds of each shift of its day. Its clock is the earliest end of its last wash. */
    private static final int TOURS = 0;

    private static final int CLOCK = 1;
    private static final int DRIVING = 2;
    private static final int WORK = 3;
    private static final int FIELDS = 4;

    private final Instance instance;
    private final List<Choice> choices;
    private final double gap;
    private final BooleanSupplier isStopped;

    /** By the number of orders delivered, and then their bits. */
    private final List<Map<Long, List<Label>>> labels;

    private long count;

    /** A tour with a bit for each order, and its heads by type. */
    private record Choice(Column column, long load, List<Long> heads, double reducedCost) {}

    /** The tours so far. */
    private static final class Label {
        final double cost;
        final double reducedCost;
        final int[] shifts;

        Label(double cost, double reducedCost, int[] shifts) {
            this.cost = cost;
            this.reducedCost = reducedCost;
            this.shifts = shifts;
        }

        boolean dominates(Label other) {
            boolean holds = cost <= other.cost;
            for (int at = 0; holds && at < shifts.length; at++) {
                // A vehicle that has set out is somewhere else than one that has not.
                holds = shifts[at] <= other.shifts[at]
                        && (at % FIELDS != TOURS || (shifts[at] == 0) == (other.shifts[at] == 0));
            }
            return holds;
        }
    }

    /** Looks only for plans whose tours' reduced costs add up to at most a gap. */
    WeekLabeling(Instance instance, List<Column> columns, Duals duals, double gap, BooleanSupplier isStopped) {
        this.instance = instance;
        this.gap = gap;
        this.isStopped = isStopped;
        choices = columns.stream()
                .map(column -> {
                    long load = column.stops().stream()
                            .mapToLong(order -> 1L << order)
                            .sum();
                    return new Choice(
                            column,
                            load,
                            Arrays.stream(headsOf(load)).boxed().toList(),
                            Math.max(0, duals.reducedCost(column)));
                })
                .sorted(Comparator.comparingDouble(Choice::reducedCost))
                .toList();
        labels = Stream.<Map<Long, List<Label>>>generate(HashMap::new)
                .limit(instance.orders.count + 1)
                .toList();
    }

    /** Returns the least cost, or infinity. */
    double leastCost() {
        add(0, new Label(0, 0, new int[0]));
        for (int day = 0; day < instance.days; day++) {
            int first = instance.abattoirs.get(0).firstPeriod[day];
            for (int period = first; first >= 0 && period <= instance.periods[first].evening(); period++) {
                if (period == first) {
                    beginDay(day);
                }
                deliverIn(day, period);
            }
        }
        return labels.stream()
                .flatMap(layer -> layer.entrySet().stream())
                .flatMapToDouble(
                        entry -> entry.getValue().stream().mapToDouble(label -> label.cost + skipCost(entry.getKey())))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private double skipCost(long delivered) {
        return IntStream.range(0, instance.orders.count)
                .filter(order -> (delivered >>> order & 1) == 0)
                .mapToDouble(order -> instance.orders.list.get(order).skipCost().orElse(Double.POSITIVE_INFINITY))
                .sum();
    }

    private void beginDay(int day) {
        int[] unused = new int[FIELDS * (instance.firstShift[day + 1] - instance.firstShift[day])];
        labels.forEach(layer -> layer.replaceAll((delivered, own) -> {
            Label best = Collections.min(own, Comparator.comparingDouble(label -> label.cost));
            return new ArrayList<>(List.of(new Label(best.cost, best.reducedCost, unused)));
        }));
    }

    private void deliverIn(int day, int period) {
        count = 0;
        for (Map<Long, List<Label>> layer : labels) {
            layer.forEach((delivered, own) -> {
                Stopped.throwIf(
                        () -> count > Runtime.getRuntime().maxMemory() / BYTES_PER_LABEL || isStopped.getAsBoolean());
                long[] room = headsOf(delivered);
                Arrays.setAll(room, type -> instance.stockRules.max[type][period] - room[type]);
                double spare = gap
                        - own.stream()
                                .mapToDouble(label -> label.reducedCost)
                                .min()
                                .orElseThrow();
                for (int i = 0; i < choices.size() && choices.get(i).reducedCost <= spare; i++) {
                    Choice choice = choices.get(i);
                    if ((choice.load & delivered) == 0 && hasRoom(room, choice)) {
                        own.forEach(label -> extend(delivered, label, choice, day, instance.periods[period]));
                    }
                }
            });
            layer.keySet().removeIf(delivered -> !keepsStock(headsOf(delivered), period));
        }
    }

    private static boolean hasRoom(long[] room, Choice choice) {
        for (int type = 0; type < room.length; type++) {
            if (choice.heads.get(type) > room[type]) {
                return false;
            }
        }
        return true;
    }

    /** Rules S1 to S3, with the bounds that hold for any choice of head counts. */
    private boolean keepsStock(long[] heads, int period) {
        return IntStream.range(0, heads.length)
                .allMatch(type -> instance.stockRules.min[type][period] <= heads[type]
                        && heads[type] <= instance.stockRules.max[type][period]);
    }

    private long[] headsOf(long load) {
        long[] heads = new long[instance.orders.types.size()];
        for (long left = load; left != 0; left &= left - 1) {
            int[] own = instance.orders.heads[Long.numberOfTrailingZeros(left)];
            Arrays.setAll(heads, type -> heads[type] + own[type]);
        }
        return heads;
    }

    private void extend(long delivered, Label label, Choice choice, int day, StockPeriod period) {
        Column column = choice.column;
        VehicleKind kind = column.kind();
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
            int member = kind.vehicles.indexOf(instance.shiftVehicle[shift]);
            int at = FIELDS * (shift - instance.firstShift[day]);
            boolean isFirst = label.shifts[at + TOURS] == 0;
            if (member < 0
                    || column.start() != (isFirst ? kind.homeOf(member) : kind.depot())
                    || label.reducedCost + choice.reducedCost > gap) {
                continue;
            }
            int[] shifts = label.shifts.clone();
            int wash = kind.abattoir.washSeconds;
            shifts[at + TOURS]++;
            shifts[at + DRIVING] += (int) column.drivingSeconds();
            shifts[at + WORK] += (int) column.workSeconds();
            shifts[at + CLOCK] = Math.max(
                    (isFirst ? instance.bounds[shift].start : shifts[at + CLOCK]) + (int) column.workSeconds(),
                    Math.max(period.begins(), period.opens()) + wash);
            if (shifts[at + TOURS] <= kind.vehicle.maxTours
                    && shifts[at + DRIVING] <= kind.vehicle.maxDrivingSeconds
                    && shifts[at + WORK] <= kind.maxDutySeconds
                    && shifts[at + CLOCK] - wash <= period.ends()
                    && shifts[at + CLOCK] <= kind.endOf(shift)) {
                add(
                        delivered | choice.load,
                        new Label(label.cost + column.cost(), label.reducedCost + choice.reducedCost, shifts));
            }
        }
    }

    private void add(long delivered, Label label) {
        List<Label> own = labels.get(Long.bitCount(delivered)).computeIfAbsent(delivered, unused -> new ArrayList<>());
        if (own.stream().noneMatch(other -> other.dominates(label))) {
            count -= own.size();
            own.removeIf(label::dominates);
            own.add(label);
            count += own.size();
        }
    }
}
