package io.github.lcpsolver.core.evaluator.timing;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link TourFacts} of the tour at a turn of a shift. It is reused, so that asking a rule allocates nothing. */
public final class ShiftTourFacts implements TourFacts {
    private final Instance instance;
    private Shift shift;
    private int turn;

    public ShiftTourFacts(Instance instance, Shift shift, int turn) {
        this.instance = instance;
        this.shift = shift;
        this.turn = turn;
    }

    void select(Shift inShift, int atTurn) {
        shift = inShift;
        turn = atTurn;
    }

    @Override
    public Vehicle vehicle() {
        return shift.vehicle.source;
    }

    @Override
    public LocalDate date() {
        return instance.date(shift.day);
    }

    @Override
    public Abattoir abattoir() {
        return instance.problem.abattoirs().get(shift.abattoir(turn).number);
    }

    @Override
    public int size() {
        return shift.routes[turn].size;
    }

    @Override
    public Order order(int stop) {
        TourUnderWay past = pastPart();
        return past != null && stop < past.carried()
                ? past.timed().tour().order(stop)
                : instance.orders.list.get(orderAt(stop));
    }

    @Override
    public Farm farm(int stop) {
        TourUnderWay past = pastPart();
        return past != null && stop < past.carried()
                ? past.timed().tour().farm(stop)
                : instance.orders.farms.get(orderAt(stop));
    }

    @Override
    public long metres() {
        Route route = shift.routes[turn];
        TourUnderWay past = pastPart();
        long metres = past == null ? 0 : past.sumOfLegs(Travel.Leg::metres);
        if (instance.travel.lengthIsMetres() && !instance.travel.hasMissingRoads()) {
            return metres + route.lengthBetween(shift.origin(turn), shift.abattoir(turn).place);
        }

        for (int i = 0; i <= route.size; i++) {
            metres += instance.travel.metres(
                    i == 0 ? shift.origin(turn) : route.places[i - 1],
                    i < route.size ? route.places[i] : shift.abattoir(turn).place);
        }
        return metres;
    }

    @Override
    public Duration driving() {
        return Duration.ofSeconds(driveSeconds());
    }

    @Override
    public Duration duration() {
        Route route = shift.routes[turn];
        long loading = route.summary.serviceSeconds + (long) route.summary.visits * shift.vehicle.stopSeconds;
        TourUnderWay past = pastPart();
        for (int i = 0; past != null && i < past.carried(); i++) {
            TimedTour.Stage stage = past.timed().stages().get(i);
            loading += stage.end() - stage.start() - (i == 0 ? shift.vehicle.stopSeconds : 0);
        }
        return Duration.ofSeconds(driveSeconds()
                + loading
                + route.unloadSeconds(shift.vehicle, shift.abattoir(turn))
                + shift.abattoir(turn).washSeconds);
    }

    private long driveSeconds() {
        Route route = shift.routes[turn];
        TourUnderWay past = pastPart();
        return (past == null ? 0 : past.sumOfLegs(Travel.Leg::seconds))
                + shift.vehicle.driveSeconds(instance.travel.seconds(shift.origin(turn), route.summary.firstPlace))
                + route.driveSeconds(shift.vehicle)
                + shift.vehicle.driveSeconds(
                        instance.travel.secondsInto(shift.abattoir(turn).place, route.summary.lastPlace));
    }

    private @Nullable TourUnderWay pastPart() {
        return turn == 0 ? shift.bounds.underWay : null;
    }

    private int orderAt(int stop) {
        return shift.routes[turn].stops[Objects.checkIndex(stop, size())];
    }
}
