package io.github.lcpsolver.benchmarks.bound;

import io.github.lcpsolver.benchmarks.bound.LabelingPricer.Dominance;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the master problem over all tours of ever tighter relaxations, and at last over the loads that truly fit, with
 * cuts. Each round of exact pricing proves a Lagrangian bound.
 */
final class ColumnGeneration {
    /** The share of the way from the master's multipliers to the last ones that pricing uses (Wentges 1997). */
    private static final double SMOOTHING = 0.7;

    /** A relaxation counts as solved once its bound is within this share of the master's value. */
    private static final double PRECISION = 0.01;

    private static final double FINAL_PRECISION = 5e-4;

    /**
     * Relaxations go first for whose exact pricing the time left would do so many times. The others may be the last,
     * and so are solved in full.
     */
    private static final int ROUNDS_AHEAD = 50;

    /** Cuts are added until so many rounds in a row have gained nothing. */
    private static final int MAX_STALLS = 3;

    /** A round adds few tours through any one order. */
    private static final int COLUMNS_PER_ORDER = 3;

    /** A heuristic gives way to a stronger one unless its reduced costs add up to this share of the master's value. */
    private static final double MIN_GAIN = 0.002;

    private static final List<Dominance> PRICING_RULES = List.of(Dominance.values());

    final List<TourRelaxation> relaxations;

    /** The best bound, and the multipliers that prove it. */
    double bound;

    @Nullable
    Duals proof;

    private final MasterProblem master;
    private final BooleanSupplier isStopped;
    private final DoubleConsumer onBound;
    private final long deadline;

    /** By pricing rule: when the weaker ones have had as much time since its last round as that took. */
    private final long[] due = new long[PRICING_RULES.size()];

    private final Map<VehicleKind, Long> pricingNanos = new ConcurrentHashMap<>();

    /** The kinds whose relaxation is as tight as it gets, and which are priced over the loads that truly fit. */
    private final Set<VehicleKind> exactlyPacked = new HashSet<>();

    /** What pricing finds for one kind of vehicle. */
    private record Priced(VehicleKind kind, List<Double> least, List<Column> columns) {}

    ColumnGeneration(
            MasterProblem master,
            List<VehicleKind> kinds,
            long deadline,
            BooleanSupplier isStopped,
            DoubleConsumer onBound) {
        this.deadline = deadline;
        Arrays.fill(due, System.nanoTime());
        this.master = master;
        this.isStopped = isStopped;
        this.onBound = onBound;
        relaxations = kinds.stream().map(TourRelaxation::new).toList();
    }

    void run() {
        while (exactlyPacked.size() < relaxations.size()) {
            Duals duals = solve(PRECISION);
            List<TourRelaxation> next = relaxed()
                    .filter(own ->
                            ROUNDS_AHEAD * pricingNanos.getOrDefault(own.kind, 0L) < deadline - System.nanoTime())
                    .toList();
            if (next.isEmpty()) {
                duals = solve(FINAL_PRECISION);
                next = relaxed().toList();
            }
            Map<Column, Double> solution = master.solution();
            for (TourRelaxation relaxation : next) {
                if (!relaxation.tighten(solution)) {
                    exactlyPacked.add(relaxation.kind);
                }
            }
            master.retain(this::isAllowed, duals);
        }
        Duals duals = solve(FINAL_PRECISION);
        for (int stalls = 0; stalls < MAX_STALLS && master.addCuts(duals); ) {
            double before = bound;
            duals = solve(FINAL_PRECISION);
            stalls = bound > (1 + FINAL_PRECISION) * before ? 0 : stalls + 1;
        }
    }

    private Stream<TourRelaxation> relaxed() {
        return relaxations.stream().filter(relaxation -> !exactlyPacked.contains(relaxation.kind));
    }

    private boolean isAllowed(Column column) {
        if (!exactlyPacked.contains(column.kind())) {
            return relaxations.stream().anyMatch(own -> own.kind.equals(column.kind()) && own.allows(column.stops()));
        }
        return Set.copyOf(column.stops()).size() == column.stops().size()
                && column.kind()
                        .mayFit(
                                new DepthFirstPacker(column.kind().instance.orders.animals),
                                column.stops().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray());
    }

    private Duals solve(double precision) {
        Duals duals = master.solve();
        Duals smoothed = proof == null ? duals : proof;
        while (true) {
            smoothed = duals.towards(smoothed, SMOOTHING);
            List<Column> found = price(smoothed, duals, Dominance.VOLUME);
            int rule = 0;
            for (; rule < PRICING_RULES.size() && isRuleNeeded(rule, found, duals); rule++) {
                smoothed = duals;
                long began = System.nanoTime();
                found = price(duals, duals, PRICING_RULES.get(rule));
                due[rule] = 2 * System.nanoTime() - began;
            }
            if (master.isFull()) {
                master.retain(column -> true, duals);
            }
            boolean isSolved = found.stream().filter(master::add).toList().isEmpty();
            duals = master.solve();
            if (isSolved || (rule == PRICING_RULES.size() && bound > (1 - precision) * master.valueOf(duals))) {
                return duals;
            }
        }
    }

    /** Returns whether weaker pricing has found so little that a pricing rule is to run. */
    private boolean isRuleNeeded(int rule, List<Column> found, Duals duals) {
        double gain = -found.stream().mapToDouble(duals::reducedCost).sum();
        return found.isEmpty() || (gain < MIN_GAIN * master.valueOf(duals) && System.nanoTime() >= due[rule]);
    }

    /** Prices at some multipliers, and returns tours whose reduced cost at the master's is negative. */
    private List<Column> price(Duals at, Duals ofMaster, Dominance dominance) {
        Stopped.throwIf(isStopped);
        List<Priced> results = relaxations.parallelStream()
                .map(relaxation -> price(relaxation, at, dominance))
                .toList();
        if (dominance == Dominance.EXACT) {
            double value = master.valueOf(at);
            for (Priced result : results) {
                for (int start = 0; start < result.least.size(); start++) {
                    value += result.kind.maxToursFrom(result.kind.depot() + start) * result.least.get(start);
                }
            }
            if (proof == null || value > bound) {
                bound = value;
                proof = at;
                onBound.accept(value);
            }
        }
        return results.stream()
                .flatMap(result -> result.columns.stream())
                .filter(column -> ofMaster.reducedCost(column) < -LabelingPricer.TOLERANCE)
                .toList();
    }

    private Priced price(TourRelaxation relaxation, Duals at, Dominance dominance) {
        long began = System.nanoTime();
        Priced priced;
        if (dominance == Dominance.EXACT && exactlyPacked.contains(relaxation.kind)) {
            TourEnumerator tours = new TourEnumerator(relaxation, at, 0, isStopped);
            priced = new Priced(
                    relaxation.kind, Arrays.stream(tours.least).boxed().toList(), withFewSharedOrders(tours.columns()));
        } else {
            LabelingPricer pricer = new LabelingPricer(relaxation, at, dominance, 0, isStopped);
            priced = new Priced(
                    relaxation.kind,
                    Arrays.stream(pricer.least).boxed().toList(),
                    withFewSharedOrders(pricer.columns()));
        }
        pricingNanos.put(relaxation.kind, System.nanoTime() - began);
        return priced;
    }

    private List<Column> withFewSharedOrders(Stream<Column> bestFirst) {
        Map<Integer, Integer> uses = new HashMap<>();
        List<Column> chosen = new ArrayList<>();
        bestFirst.forEachOrdered(column -> {
            if (column.stops().stream()
                                    .mapToInt(order -> uses.getOrDefault(order, 0))
                                    .sum()
                            < COLUMNS_PER_ORDER * column.stops().size()
                    && (!exactlyPacked.contains(column.kind()) || isAllowed(column))) {
                column.stops().forEach(order -> uses.merge(order, 1, Integer::sum));
                chosen.add(column);
            }
        });
        return chosen;
    }
}
