package io.github.lcpsolver.core.evaluator.route;

import io.github.lcpsolver.core.evaluator.model.Compatibility;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import java.util.Arrays;

/**
 * The sums over a route, from its first farm to its last. A sum over orders is kept by {@link #setToSum}, and a sum
 * over legs by {@link #addLeg}, so that an insertion updates all of them in constant time.
 */
public final class RouteSummary {
    public int firstPlace;
    public int lastPlace;
    public long length;
    public long driveSeconds;

    /** Loading, and the fixed time of each visit. */
    public long serviceSeconds;

    /** The sums of the squares of the seconds of its legs and of its stops, which give the variance of its duration. */
    public long squaredDrives;

    public long squaredStops;

    public long unloadSeconds;
    public int visits;
    public int missingRoads;
    public int healthViolations;
    public long weightKg;
    public long volume;

    /** By type of animal. */
    public final int[] heads;

    /** The cost of one night in lairage for all its animals. */
    public long overnightCost;

    /** Equal for loads that are the same to the pen packer. */
    public long loadHash;

    /** The union of its orders' {@link Compatibility#conflictBits}. */
    public long conflictBits;

    /** Whether it has an order of a tour that must stay as it is. */
    public boolean isFixed;

    private final Instance instance;

    RouteSummary(Instance instance) {
        this.instance = instance;
        heads = new int[instance.orders.types.size()];
    }

    /** Sets the sums to those of no stops. */
    void clear() {
        length = 0;
        driveSeconds = 0;
        missingRoads = 0;
        healthViolations = 0;
        serviceSeconds = 0;
        squaredDrives = 0;
        squaredStops = 0;
        unloadSeconds = 0;
        visits = 0;
        volume = 0;
        weightKg = 0;
        overnightCost = 0;
        loadHash = 0;
        conflictBits = 0;
        isFixed = false;
        Arrays.fill(heads, 0);
    }

    /** Sets this to another summary, or itself, plus an order as a visit of its own. The caller then adds the legs. */
    void setToSum(RouteSummary base, int order) {
        OrderData orders = instance.orders;
        length = base.length;
        driveSeconds = base.driveSeconds;
        missingRoads = base.missingRoads;
        healthViolations = base.healthViolations;
        serviceSeconds = base.serviceSeconds + orders.loadSeconds[order] + orders.stopSeconds[order];
        squaredDrives = base.squaredDrives;
        squaredStops = base.squaredStops + square(orders.loadSeconds[order] + orders.stopSeconds[order]);
        unloadSeconds = base.unloadSeconds + orders.unloadSeconds[order];
        visits = base.visits + 1;
        volume = base.volume + instance.volume[order];
        weightKg = base.weightKg + orders.weightKg[order];
        overnightCost = base.overnightCost + instance.costModel.perNight[order];
        loadHash = base.loadHash + orders.loadHash[order];
        conflictBits = base.conflictBits | instance.compatibility.conflictBits[order];
        isFixed = base.isFixed || instance.earlier.isFixed(order);
        for (int type = 0; type < heads.length; type++) {
            heads[type] = base.heads[type] + orders.heads[order][type];
        }
    }

    /** Adds the leg between two consecutive orders, or subtracts it if the sign is -1. */
    void addLeg(int from, int to, int legLength, int legSeconds, int sign) {
        OrderData orders = instance.orders;
        if (orders.place[from] == orders.place[to]) {
            // Consecutive stops at one farm are one visit.
            visits -= sign;
            serviceSeconds -= (long) sign * orders.stopSeconds[to];
            squaredStops -=
                    sign * (square(orders.loadSeconds[to] + orders.stopSeconds[to]) - square(orders.loadSeconds[to]));
        } else {
            length += (long) sign * legLength;
            driveSeconds += (long) sign * Math.max(0, legSeconds);
            squaredDrives += sign * square(Math.max(0, legSeconds));
            missingRoads += legSeconds == TravelData.NO_ROAD ? sign : 0;
            healthViolations += (orders.infected[from] ? sign : 0)
                    + (orders.breeding[to] ? sign : 0)
                    + (orders.zone[from] != orders.zone[to] ? sign : 0);
        }
    }

    private static long square(long seconds) {
        return seconds * seconds;
    }

    /** Returns the overnight cost that is certain if the route unloads in a period: all of it in an evening. */
    public long certainOvernightCost(int period) {
        StockPeriod at = instance.periods[period];
        return overnightCost > 0 && period == at.evening() && at.abattoir().hasLairage ? overnightCost : 0;
    }
}
