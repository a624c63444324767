package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.WorkingHours;
import java.util.Optional;

/**
 * The part of its day within which each shift must lie: rules T1 and T8. Arrays are by shift, in seconds from midnight.
 */
public final class ShiftHours {
    /** The first departure, and that of a tour which is not fixed. */
    public final int[] start;

    public final int[] notBefore;

    /** The latest end of the last wash, or of the drive home. */
    public final int[] end;

    ShiftHours(Instance instance) {
        start = new int[instance.shifts];
        notBefore = new int[instance.shifts];
        end = new int[instance.shifts];
        for (int shift = 0; shift < instance.shifts; shift++) {
            int day = instance.shiftDay[shift];
            Optional<WorkingHours> hours = instance.shiftVehicle[shift].source.hoursOn(instance.date(day));
            start[shift] = Math.max(
                    instance.firstDeparture[day],
                    hours.map(own -> Units.secondOfDay(own.from())).orElse(0));
            notBefore[shift] = Math.max(start[shift], instance.notBefore[day]);
            end[shift] = hours.map(own -> Units.secondOfDay(own.to())).orElse(Integer.MAX_VALUE);
        }
    }
}
