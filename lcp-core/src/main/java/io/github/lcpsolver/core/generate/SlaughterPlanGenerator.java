package io.github.lcpsolver.core.generate;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;

/** The slaughter plan and the lairage of one type, fitted to what the greedy plan delivers. */
final class SlaughterPlanGenerator {
    static final List<LocalTime> PERIOD_ENDS =
            List.of(LocalTime.of(9, 30), LocalTime.of(12, 0), LocalTime.of(14, 30), LocalTime.of(15, 30));

    /** How much of a day's slaughter is done by the end of each period, if the animals are there. */
    private static final double[] CUMULATIVE_SHARE = {0.35, 0.65, 0.88, 1};

    private static final int EVENING = 4;

    /** By day, from Sunday, then period. */
    final int[][] slaughter;

    final Lairage lairage;

    private int peakStock;

    SlaughterPlanGenerator(String type, List<GreedyShiftBuilder.Day> week, RegionGenerator region) {
        int days = week.size();
        int[][] received = new int[days][EVENING + 1];
        int total = 0;
        for (int day = 0; day < days; day++) {
            for (GreedyShiftBuilder.Draft tour : week.get(day).tours()) {
                long period = PERIOD_ENDS.stream()
                        .filter(end -> end.toSecondOfDay() < tour.unloadEnd())
                        .count();
                for (Order order : tour.orders()) {
                    int heads = (int)
                            region.sumPerHead(order, category -> category.type().equals(type) ? 1 : 0);
                    received[day][day == 0 ? EVENING : (int) period] += heads;
                    total += heads;
                }
            }
        }
        double daily = total / (days - 1.0);
        slaughter = new int[days][EVENING];
        int safetyStock = (int) (0.06 * daily);
        while (!planSlaughter(received, safetyStock, (int) (0.15 * daily))) {
            safetyStock /= 2;
        }
        lairage = Lairage.builder()
                .capacity((int) Math.ceil(Math.max(0.55 * daily, 1.05 * peakStock)))
                .safetyStock(safetyStock)
                .build();
    }

    /** Fills in the slaughter, and returns whether the safety stock is kept, which one of 0 always is. */
    private boolean planSlaughter(int[][] received, int safetyStock, int overnight) {
        int stock = received[0][EVENING];
        peakStock = stock;
        boolean safetyStockKept = true;
        for (int day = 1; day < received.length; day++) {
            int beforeEvening = Arrays.stream(received[day], 0, EVENING).sum();
            int today = stock + beforeEvening - (day + 1 == received.length ? 0 : Math.min(overnight, beforeEvening));
            int done = 0;
            for (int period = 0; period < EVENING; period++) {
                int reserve = period + 1 == EVENING ? 0 : safetyStock;
                int heads = (int) Math.round(CUMULATIVE_SHARE[period] * today) - done;
                heads = Math.max(0, Math.min(heads, stock + received[day][period] - reserve));
                safetyStockKept &= stock >= Math.min(safetyStock, heads);
                slaughter[day][period] = heads;
                done += heads;
                stock += received[day][period] - heads;
                peakStock = Math.max(peakStock, stock);
            }
            stock += received[day][EVENING];
            peakStock = Math.max(peakStock, stock);
        }
        return safetyStockKept;
    }
}
