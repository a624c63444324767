package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.PlaceLegs;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.TourPath;
import io.github.lcpsolver.core.evaluator.solution.DeltaEstimator;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;

/**
 * The moves of one order: relocation and 2-opt within its tour, and with each of its nearest neighbours in other tours
 * relocation, SWAP* (Vidal, 2022) and 2-opt*. A move is drafted only if its estimate beats the best so far.
 */
final class GranularNeighbourhood {
    /** The best move that the last call has found. It has been evaluated. */
    Move best;

    private final Solution solution;
    private final Instance instance;
    private final TravelData travel;
    private final int[][] neighbours;
    private final int size;
    private final DeltaEstimator estimator;
    private final PlaceLegs legs;
    private final PlaceLegs otherLegs;
    private Move move;
    private double bestDelta;

    /** The order, its tour and its index in it. */
    private int order;

    @SuppressWarnings("NullAway.Init")
    private TourPath own;

    private int index;

    /** The index that the last insertion has chosen. */
    private int chosen;

    /** By the first order of a tour: the stamp of the last order that has been tried in it. */
    private final long[] seenAt;

    private long stamp;

    GranularNeighbourhood(Solution solution, ProximityData proximity, int size) {
        this.solution = solution;
        instance = solution.instance;
        travel = instance.travel;
        neighbours = proximity.neighbours;
        this.size = Math.min(size, neighbours[0].length);
        estimator = new DeltaEstimator(solution);
        legs = new PlaceLegs(travel);
        otherLegs = new PlaceLegs(travel);
        move = new Move(solution);
        best = new Move(solution);
        seenAt = new long[instance.orders.count];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Returns whether a planned order has a move that saves more than a rounding error can. */
    boolean findBestMove(int plannedOrder) {
        order = plannedOrder;
        own = solution.pathOf(order);
        index = solution.indexOf(order);
        legs.select(instance.orders.place[order]);
        double threshold = -1 - 1e-12 * solution.penalizedCostWithoutQueues();
        bestDelta = threshold;
        tryWithinTour();
        double ofRemoval = ofRemoval(own, index);
        stamp++;
        for (int i = 0; i < size; i++) {
            int other = neighbours[order][i];
            TourPath theirs = solution.isPlanned(other) ? solution.pathOf(other) : own;
            if (theirs != own && !theirs.route.summary.isFixed) {
                tryBetweenTours(theirs, solution.indexOf(other), ofRemoval);
            }
        }
        return bestDelta < threshold;
    }

    private void tryWithinTour() {
        int[] places = own.places;
        double perLength = own.shift.vehicle.costPerLength;
        long saving = own.savingAt(index, travel);
        legs.load(places, 0, own.size + 2);
        for (int leg = 0; leg <= own.size; leg++) {
            if (leg != index && leg != index + 1) {
                long into = legs.lengthInto[places[leg]];
                long from = legs.lengthFrom[places[leg + 1]];
                double delta = perLength * (double) (into + from - own.lengths[leg] - saving);
                if (isPromising(delta)
                        && isPromising(delta + ofPrecedence(leg < index ? index : leg - 1, Math.min(leg, index)))) {
                    without(own, index).insert(leg > index ? leg - 1 : leg, order);
                    evaluate();
                }
                tryReversal(index, leg, from + travel.length(places[index], places[leg]));
                tryReversal(index + 1, leg, into + travel.length(places[index + 2], places[leg + 1]));
            }
        }
    }

    /** 2-opt: reverses the stops between two legs. The estimate takes the roads between them to be symmetric. */
    private void tryReversal(int leg, int otherLeg, long newLegs) {
        long length = newLegs - own.lengths[leg] - own.lengths[otherLeg];
        double delta = own.shift.vehicle.costPerLength * (double) length;
        int from = Math.min(leg, otherLeg);
        int to = Math.max(leg, otherLeg);
        if (isPromising(delta) && to > from + 1 && isPromising(delta + ofPrecedence(to - 1, from))) {
            rewrite(own)
                    .add(own.route, 0, from)
                    .addReversed(own.route, from, to)
                    .add(own.route, to, own.size);
            evaluate();
        }
    }

    /** Returns the penalty for the time warp that is sure if the stop at one index is served before that at another. */
    private double ofPrecedence(int first, int second) {
        return estimator.ofPrecedence(own.shift, own.route.stops[first], own.route.stops[second]);
    }

    private void tryBetweenTours(TourPath theirs, int there, double ofRemoval) {
        int other = theirs.route.stops[there];
        boolean mayGo = (instance.compatibility.barredBits[order] & theirs.tourBits) == 0;
        boolean mayCome = (instance.compatibility.barredBits[other] & own.tourBits) == 0;
        otherLegs.select(instance.orders.place[other]);
        if (mayGo && seenAt[theirs.route.stops[0]] != stamp) {
            seenAt[theirs.route.stops[0]] = stamp;
            tryRelocation(own, index, legs, ofRemoval, theirs);
        }
        if (mayCome) {
            tryRelocation(theirs, there, otherLegs, ofRemoval(theirs, there), own);
        }
        if (mayGo && mayCome) {
            trySwap(theirs, there);
        }
        if (mayGo || mayCome) {
            tryTails(theirs, index + 1, there);
            tryTails(theirs, index, there + 1);

            tryReversedTails(theirs, index + 1, there + 1);
            tryReversedTails(theirs, index, there);
        }
    }

    private double ofRemoval(TourPath path, int at) {
        int leaving = path.route.stops[at];
        double fixed = path.size > 1
                ? 0
                : (double) (instance.costModel.perTour + (path.shift.tours > 1 ? 0 : path.shift.vehicle.costPerDay));
        return estimator.ofExchange(path, leaving, -1, path.size > 1 ? -path.savingAt(at, travel) : -path.length)
                + (path.shift.violations[Constraint.PENS] > 0 ? estimator.ofPens(path, leaving, -1) : 0)
                - fixed;
    }

    private void tryRelocation(TourPath source, int at, PlaceLegs itsLegs, double ofRemoval, TourPath target) {
        int moved = source.route.stops[at];
        double delta = ofRemoval + estimator.ofExchange(target, -1, moved, 0);
        delta += isPromising(delta) ? estimator.ofPens(target, -1, moved) : 0;
        if (isPromising(delta) && isPromising(delta + ofDetour(target, -1, moved, itsLegs))) {
            without(source, at);
            rewrite(target).setToInsertion(target.route, chosen, moved);
            evaluate();
        }
    }

    /** SWAP*: each of the two orders goes to its best index in the other's tour. */
    private void trySwap(TourPath theirs, int there) {
        int other = theirs.route.stops[there];
        double ofPens = solution.weights.ofConstraint[Constraint.PENS]
                * (double) (own.shift.violations[Constraint.PENS] + theirs.shift.violations[Constraint.PENS]);
        double delta = estimator.ofExchange(own, order, other, -own.savingAt(index, travel))
                + estimator.ofExchange(theirs, other, order, -theirs.savingAt(there, travel));
        delta += isPromising(delta - ofPens) ? ofDetour(theirs, there, order, legs) : 0;
        int inTheirs = chosen;
        delta += isPromising(delta - ofPens) ? ofDetour(own, index, other, otherLegs) : 0;
        if (isPromising(delta - ofPens)
                && isPromising(delta + estimator.ofPens(own, order, other) + estimator.ofPens(theirs, other, order))) {
            without(own, index).insert(chosen, other);
            without(theirs, there).insert(inTheirs, order);
            evaluate();
        }
    }

    /** Returns the least delta of an order's detour in a tour, in place of the stop at an index or of none for -1. */
    private double ofDetour(TourPath path, int gap, int joining, PlaceLegs itsLegs) {
        int[] places = path.places;
        itsLegs.load(places, 0, path.size + 2);
        long saving = gap < 0 ? 0 : path.savingAt(gap, travel);
        double perLength = path.shift.vehicle.costPerLength;
        double least = Double.POSITIVE_INFINITY;
        long leastDetour = 0;
        int last = path.lastLegFor(instance.orders, joining);
        for (int leg = path.firstLegFor(instance.orders, joining); leg <= last; leg++) {
            boolean inGap = gap >= 0 && (leg == gap || leg == gap + 1);
            int start = inGap ? gap : leg;
            int end = inGap ? gap + 1 : leg;
            long detour = (long) itsLegs.lengthInto[places[start]]
                    + itsLegs.lengthFrom[places[end + 1]]
                    - (inGap ? (long) path.lengths[start] + path.lengths[end] - saving : path.lengths[leg]);
            double cost = perLength * (double) detour;
            cost += cost < least ? estimator.ofTimeWarp(path, start, end, joining, itsLegs) : 0;
            if (cost < least) {
                least = cost;
                leastDetour = detour;
                chosen = gap >= 0 && start > gap ? start - 1 : start;
            }
        }
        int leaving = gap < 0 ? -1 : path.route.stops[gap];
        return least
                - perLength * (double) leastDetour
                + estimator.ofExchange(path, leaving, joining, leastDetour - saving)
                - estimator.ofExchange(path, leaving, joining, -saving);
    }

    /** 2-opt*: the tours swap their stops after a leg of each. */
    private void tryTails(TourPath theirs, int leg, int theirLeg) {
        long ownLink = travel.length(own.places[leg], theirs.places[theirLeg + 1]);
        long links = ownLink + travel.length(theirs.places[theirLeg], own.places[leg + 1]);
        long length = links - own.lengths[leg] - theirs.lengths[theirLeg];
        if (mayPay(theirs, length)) {
            TourPath.Sums head = own.sumsBefore(leg, instance);
            TourPath.Sums theirHead = theirs.sumsBefore(theirLeg, instance);
            double delta = ofTransfer(
                    theirs,
                    length,
                    head.length + ownLink + theirs.length - theirHead.length - theirs.lengths[theirLeg],
                    head.volume + theirs.volume - theirHead.volume,
                    head.weightKg + theirs.weightKg - theirHead.weightKg);
            if (isPromising(delta)
                    && isPromising(delta
                            + estimator.ofTimeWarp(own, leg, theirs, theirLeg)
                            + estimator.ofTimeWarp(theirs, theirLeg, own, leg))) {
                evaluateIfPensMayFit(
                        theirs,
                        rewrite(own).add(own.route, 0, leg).add(theirs.route, theirLeg, theirs.size),
                        rewrite(theirs).add(theirs.route, 0, theirLeg).add(own.route, leg, own.size));
            }
        }
    }

    /** The other 2-opt*: one tour gets both heads, and the other both tails. */
    private void tryReversedTails(TourPath theirs, int leg, int theirLeg) {
        if (theirLeg == 0 || leg == own.size || instance.windows.any) {
            return;
        }
        long ownLinks = (long) travel.length(own.places[leg], theirs.places[theirLeg])
                + travel.lengthInto(own.places[own.size + 1], theirs.places[1])
                - theirs.lengths[0];
        long links = ownLinks
                + travel.length(theirs.places[0], own.places[own.size])
                + travel.length(own.places[leg + 1], theirs.places[theirLeg + 1])
                - own.lengths[own.size];
        long length = links - own.lengths[leg] - theirs.lengths[theirLeg];
        if (mayPay(theirs, length)) {
            TourPath.Sums head = own.sumsBefore(leg, instance);
            TourPath.Sums theirHead = theirs.sumsBefore(theirLeg, instance);
            double delta = ofTransfer(
                    theirs,
                    length,
                    head.length + theirHead.length + ownLinks,
                    head.volume + theirHead.volume,
                    head.weightKg + theirHead.weightKg);
            if (isPromising(delta)) {
                evaluateIfPensMayFit(
                        theirs,
                        rewrite(own).add(own.route, 0, leg).addReversed(theirs.route, 0, theirLeg),
                        rewrite(theirs).addReversed(own.route, leg, own.size).add(theirs.route, theirLeg, theirs.size));
            }
        }
    }

    private boolean mayPay(TourPath theirs, long length) {
        long excessKg = own.shift.violations[Constraint.PAYLOAD] + theirs.shift.violations[Constraint.PAYLOAD];
        return isPromising(own.shift.vehicle.costPerLength * (double) length
                - solution.weights.ofConstraint[Constraint.PAYLOAD] * (double) excessKg);
    }

    /** Returns the delta if both tours together gain a length, and the order's own gets these sums. */
    private double ofTransfer(TourPath theirs, long length, long ownLength, long ownVolume, long ownWeightKg) {
        long more = ownLength - own.length;
        if (own.shift.vehicle.loadFactor(ownVolume, 0) > 1
                || theirs.shift.vehicle.loadFactor(theirs.volume + own.volume - ownVolume, 0) > 1) {
            return Double.POSITIVE_INFINITY;
        }
        return estimator.ofSums(own, more, ownVolume - own.volume, ownWeightKg - own.weightKg)
                + estimator.ofSums(theirs, length - more, own.volume - ownVolume, own.weightKg - ownWeightKg)
                + estimator.ofDayLimits(own.shift, more, 0)
                + estimator.ofDayLimits(theirs.shift, length - more, 0);
    }

    private void evaluateIfPensMayFit(TourPath theirs, Route ownRoute, Route theirRoute) {
        if (ownRoute.mayFit(own.shift.vehicle, -1, -1) && theirRoute.mayFit(theirs.shift.vehicle, -1, -1)) {
            evaluate();
        } else {
            move.clear();
        }
    }

    private boolean isPromising(double estimate) {
        return estimate < bestDelta;
    }

    private Route without(TourPath path, int at) {
        return rewrite(path).add(path.route, 0, at).add(path.route, at + 1, path.size);
    }

    private Route rewrite(TourPath path) {
        return move.rewrite(path.shift, path.turn);
    }

    private void evaluate() {
        double delta = move.deltaCost(bestDelta);
        if (delta < bestDelta) {
            bestDelta = delta;
            Move beaten = best;
            best = move;
            move = beaten;
        }
        move.clear();
    }
}
