package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The driving of each vehicle in each calendar week, against its limit: {@link Constraint#WEEK_DRIVING}. */
public final class WeeklyDriving {
    private final PenaltyWeights weights;
    /** By shift: the number of its vehicle's week, or -1 if that has no limit. */
    private final int[] weekOf;
    /** By week: its seconds of driving less the limit. What the vehicle is committed to counts only up to the limit. */
    private final long[] excess;

    long violation;

    WeeklyDriving(Instance instance, PenaltyWeights weights) {
        this.weights = weights;
        weekOf = new int[instance.shifts];
        excess = new long[instance.shifts];
        Map<List<Object>, Integer> weeks = new HashMap<>();
        for (int shift = 0; shift < instance.shifts; shift++) {
            VehicleData vehicle = instance.shiftVehicle[shift];
            weekOf[shift] = -1;
            if (vehicle.maxWeekDrivingSeconds < Integer.MAX_VALUE) {
                LocalDate monday = Units.mondayOf(instance.date(instance.shiftDay[shift]));
                weekOf[shift] = weeks.computeIfAbsent(List.of(vehicle.number, monday), key -> weeks.size());
                excess[weekOf[shift]] = -secondsLeft(instance, vehicle, monday);
            }
        }
    }

    private static long secondsLeft(Instance instance, VehicleData vehicle, LocalDate monday) {
        long used = instance.options.commitment(vehicle.source).timed().stream()
                .filter(tour -> Units.mondayOf(tour.tour().date()).equals(monday))
                .mapToLong(TimedTour::drivingSeconds)
                .sum();
        used += ProblemIndex.drivenBeforeHorizon(instance.problem, vehicle.source, monday);
        return Math.max(0, vehicle.maxWeekDrivingSeconds - used);
    }

    double penalty() {
        return weights.ofConstraint[Constraint.WEEK_DRIVING] * (double) violation;
    }

    /** Returns the penalty of a shift's week. */
    public double penalty(Shift shift) {
        return weekOf[shift.number] < 0
                ? 0
                : weights.ofConstraint[Constraint.WEEK_DRIVING] * (double) Math.max(0, excess[weekOf[shift.number]]);
    }

    /** Returns the change in the penalty if one state of a shift took the place of another. */
    public double penaltyDelta(Shift from, Shift to) {
        return weekOf[from.number] < 0
                ? 0
                : weights.ofConstraint[Constraint.WEEK_DRIVING] * (double) violationDelta(from, to);
    }

    /** Books that change. */
    void replace(Shift from, Shift to) {
        if (weekOf[from.number] >= 0) {
            violation += violationDelta(from, to);
            excess[weekOf[from.number]] += to.driveSeconds - from.driveSeconds;
        }
    }

    private long violationDelta(Shift from, Shift to) {
        long before = excess[weekOf[from.number]];
        return Math.max(0, before + to.driveSeconds - from.driveSeconds) - Math.max(0, before);
    }
}
