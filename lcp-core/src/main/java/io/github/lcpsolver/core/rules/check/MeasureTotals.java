package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.FleetRule;

/** The sums that a {@link FleetRule} judges. */
public final class MeasureTotals implements FleetRule.Totals {
    private final long[] ofVehicle;
    private final long[] ofDay;
    private final long[][] ofShift;

    public MeasureTotals(Problem problem) {
        ofVehicle = new long[problem.vehicles().size()];
        ofDay = new long[problem.days().size()];
        ofShift = new long[ofVehicle.length][ofDay.length];
    }

    public void add(int vehicle, int day, long measure) {
        ofVehicle[vehicle] += measure;
        ofDay[day] += measure;
        ofShift[vehicle][day] += measure;
    }

    @Override
    public int vehicles() {
        return ofVehicle.length;
    }

    @Override
    public int days() {
        return ofDay.length;
    }

    @Override
    public long ofVehicle(int vehicle) {
        return ofVehicle[vehicle];
    }

    @Override
    public long ofDay(int day) {
        return ofDay[day];
    }

    @Override
    public long of(int vehicle, int day) {
        return ofShift[vehicle][day];
    }
}
