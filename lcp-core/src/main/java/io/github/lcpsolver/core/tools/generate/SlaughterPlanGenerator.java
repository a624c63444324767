package io.github.lcpsolver.core.tools.generate;

import io.github.lcpsolver.api.problem.Lairage;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The slaughter plan and the lairage of one type, fitted so that the greedy plan feeds the line though it runs late.
 */
final class SlaughterPlanGenerator {
    static final List<LocalTime> PERIOD_ENDS =
            List.of(LocalTime.of(9, 30), LocalTime.of(12, 0), LocalTime.of(14, 30), LocalTime.of(15, 30));
    /** How much of a day's slaughter is done by the end of each period, if the animals are there. */
    private static final double[] CUMULATIVE_SHARE = {0.35, 0.65, 0.88, 1};
    /**
     * As shares of a mean day's slaughter: the safety stock, the stock for the next morning, and the least capacity.
     */
    private static final double SAFETY_SHARE = 0.06;

    private static final double OVERNIGHT_SHARE = 0.45;
    private static final double CAPACITY_SHARE = 0.55;
    /** The capacity is at least this × the peak of the stock. */
    private static final double PEAK_FACTOR = 1.15;
    /** The line can draw on a delivery so many seconds after its unloading. */
    private static final int LATE_SECONDS = 5_400;

    /** By day, from Sunday, then period. */
    final int[][] slaughter;

    final Lairage lairage;

    private final List<GreedyShiftBuilder.Day> week;
    /** By day: the heads whose unloading ends at each second. */
    private final List<NavigableMap<Long, Integer>> deliveries = new ArrayList<>();

    private double peakStock;

    SlaughterPlanGenerator(String type, List<GreedyShiftBuilder.Day> week, RegionGenerator region) {
        this.week = week;
        for (GreedyShiftBuilder.Day day : week) {
            NavigableMap<Long, Integer> heads = new TreeMap<>();
            for (GreedyShiftBuilder.Draft tour : day.tours()) {
                tour.orders()
                        .forEach(order -> heads.merge(
                                tour.unloadEnd(),
                                (int) region.sumPerHead(
                                        order, category -> category.type().equals(type) ? 1 : 0),
                                Integer::sum));
            }
            deliveries.add(heads);
        }
        double daily = IntStream.range(0, week.size())
                        .map(day -> receivedBy(day, Long.MAX_VALUE))
                        .sum()
                / (week.size() - 1.0);
        slaughter = new int[week.size()][PERIOD_ENDS.size()];
        int safetyStock = (int) (SAFETY_SHARE * daily);
        while (!planSlaughter(safetyStock, (int) (OVERNIGHT_SHARE * daily))) {
            safetyStock /= 2;
        }
        lairage = Lairage.builder()
                .capacity((int) Math.ceil(Math.max(CAPACITY_SHARE * daily, PEAK_FACTOR * peakStock)))
                .safetyStock(safetyStock)
                .build();
    }

    /** Fills in the slaughter, and returns whether the safety stock is kept, which one of 0 always is. */
    private boolean planSlaughter(int safetyStock, int overnight) {
        int morning = receivedBy(0, Long.MAX_VALUE);
        peakStock = morning;
        boolean safetyStockKept = true;
        for (int day = 1; day < week.size(); day++) {
            int supply = morning + receivedBy(day, Long.MAX_VALUE);
            int least = day + 1 == week.size() ? supply : morning;
            int total = Math.max(least, supply - overnight);
            while (!planDay(day, total, morning, safetyStock) && total > least) {
                total = Math.max(least, total - 1 - total / 50);
            }
            int left = morning;
            for (int period = 0; period < PERIOD_ENDS.size(); left -= slaughter[day][period++]) {
                long begins = begins(day, period);
                long ends = PERIOD_ENDS.get(period).toSecondOfDay();
                safetyStockKept &= left + receivedBy(day, begins) >= Math.min(safetyStock, slaughter[day][period]);
                for (long end :
                        deliveries.get(day).subMap(begins, false, ends, true).keySet()) {
                    double drawn = slaughter[day][period] * (double) (end - begins) / (double) (ends - begins);
                    peakStock = Math.max(peakStock, left + receivedBy(day, end) - drawn);
                }
            }
            morning = supply - total;
            peakStock = Math.max(peakStock, morning);
        }
        return safetyStockKept;
    }

    /** Spreads a day's total over its periods, and returns whether the animals are there for the usual shares. */
    private boolean planDay(int day, int total, int morning, int safetyStock) {
        boolean isUsual = true;
        int done = 0;
        for (int period = 0; period < PERIOD_ENDS.size(); period++) {
            long ends = PERIOD_ENDS.get(period).toSecondOfDay();
            int usual = (int) Math.round(CUMULATIVE_SHARE[period] * total) - done;
            int spare = morning - done + receivedBy(day, ends) - (period + 1 == PERIOD_ENDS.size() ? 0 : safetyStock);
            slaughter[day][period] = Math.max(
                    0,
                    Math.min(
                            Math.min(usual, spare),
                            mostWithoutWaiting(day, begins(day, period), ends, morning - done)));
            isUsual &= slaughter[day][period] == usual;
            done += slaughter[day][period];
        }
        return isUsual;
    }

    private long begins(int day, int period) {
        return (period == 0 ? week.get(day).opens() : PERIOD_ENDS.get(period - 1)).toSecondOfDay();
    }

    /** Returns the most heads that the line can draw evenly in a period, given those that it has besides the day's. */
    private int mostWithoutWaiting(int day, long begins, long ends, int left) {
        long most = (long) left + receivedBy(day, ends - LATE_SECONDS);
        for (long end : deliveries
                .get(day)
                .subMap(begins - LATE_SECONDS, false, ends - LATE_SECONDS, true)
                .keySet()) {
            most = Math.min(most, (left + receivedBy(day, end - 1)) * (ends - begins) / (end + LATE_SECONDS - begins));
        }
        return (int) most;
    }

    private int receivedBy(int day, long second) {
        return deliveries.get(day).headMap(second, true).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }
}
