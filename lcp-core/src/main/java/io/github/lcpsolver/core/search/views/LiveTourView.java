package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timing.ShiftTourFacts;
import io.github.lcpsolver.core.evaluator.timing.TourTimeBounds;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourView;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Objects;

/** The {@link TourView} of one turn of a shift. */
final class LiveTourView implements TourView {
    final Shift shift;
    final int turn;

    private final Solution solution;
    private final LiveShiftView shiftView;
    private final TravelData travel;
    private final int[] place;

    LiveTourView(Solution solution, LiveShiftView shiftView, int turn) {
        this.solution = solution;
        Instance instance = solution.instance;
        this.shiftView = shiftView;
        this.turn = turn;
        shift = shiftView.shift;
        travel = instance.travel;
        place = instance.orders.place;
    }

    Route route() {
        if (turn >= shift.tours) {
            throw new IndexOutOfBoundsException(
                    "This view is stale: " + shift.vehicle.source.id() + " no longer has a tour at turn " + turn
                            + " on " + solution.instance.date(shift.day) + ". Ask the plan for the tour again.");
        }
        return shift.routes[turn];
    }

    @Override
    public LiveShiftView shift() {
        return shiftView;
    }

    @Override
    public int turn() {
        return turn;
    }

    @Override
    public int size() {
        return route().size;
    }

    @Override
    public int stop(int index) {
        return route().stops[Objects.checkIndex(index, size())];
    }

    @Override
    public int earliestPeriod() {
        route();
        return Arrays.binarySearch(shiftView.periods, shift.earliestPeriod[turn]);
    }

    @Override
    public double detour(int order, int index) {
        return costOf(lengthVia(order, Objects.checkIndex(index, size() + 1), index) - shift.legTo(turn, index));
    }

    @Override
    public double saving(int index) {
        if (size() > 1) {
            return costOf(lengthAround(index)
                    - travel.length(shift.placeBefore(turn, index), shift.placeAt(turn, index + 1)));
        }
        // The tour goes, and the next one, or the drive home, sets out from where this one did.
        long saving = lengthAround(index);
        if (turn + 1 < shift.tours) {
            saving += (long) shift.legTo(turn + 1, 0)
                    - travel.length(shift.placeBefore(turn, 0), shift.placeAt(turn + 1, 0));
        } else {
            saving += (long) shift.homeLengthAfter(turn + 1) - shift.homeLengthAfter(turn);
        }
        return costOf(saving);
    }

    @Override
    public double substitution(int index, int order) {
        return costOf(lengthVia(order, index, index + 1) - lengthAround(index));
    }

    @Override
    public TourFacts facts() {
        route();
        return new ShiftTourFacts(solution.instance, shift, turn);
    }

    @Override
    public long heads() {
        return Arrays.stream(route().summary.heads).asLongStream().sum();
    }

    @Override
    public long floorAreaCm2() {
        return Arrays.stream(route().stops, 0, size())
                .mapToLong(order -> solution.instance.orders.floor[order])
                .sum();
    }

    @Override
    public long weightKg() {
        return route().summary.weightKg;
    }

    @Override
    public LocalDateTime departure() {
        return at(timing().earliestDeparture());
    }

    @Override
    public LocalDateTime start(int index) {
        TourTimeBounds timing = timing();
        return at(
                Objects.checkIndex(index, size() + 1) == size()
                        ? timing.earliestUnload
                        : timing.earliestDeparture() + timing.stopStarts[index]);
    }

    private TourTimeBounds timing() {
        long[] stopStarts = new long[size()];
        Shift copy = new Shift(solution.instance, shift.number, shift.tours);
        copy.set(shift);
        TourTimeBounds[] timings = TourTimeBounds.array(shift.tours);
        timings[turn].stopStarts = stopStarts;
        solution.shiftEvaluator.evaluateStops(copy, timings);
        return timings[turn];
    }

    private LocalDateTime at(long second) {
        return solution.instance.date(shift.day).atStartOfDay().plusSeconds(second);
    }

    private long lengthVia(int order, int before, int next) {
        return travel.lengthVia(shift.placeBefore(turn, before), place[order], shift.placeAt(turn, next));
    }

    private long lengthAround(int index) {
        return (long) shift.legTo(turn, Objects.checkIndex(index, size())) + shift.legTo(turn, index + 1);
    }

    private double costOf(long length) {
        return shift.vehicle.costPerLength * (double) length;
    }
}
