package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.TourFacts;
import java.time.Duration;
import java.time.LocalDate;

/** The {@link TourFacts} of a tour of a plan. */
record TimedTourFacts(TimedTour timed) implements TourFacts {
    @Override
    public Vehicle vehicle() {
        return timed.tour().vehicle();
    }

    @Override
    public LocalDate date() {
        return timed.tour().date();
    }

    @Override
    public Abattoir abattoir() {
        return timed.tour().abattoir();
    }

    @Override
    public int size() {
        return timed.tour().size();
    }

    @Override
    public Order order(int stop) {
        return timed.tour().order(stop);
    }

    @Override
    public Farm farm(int stop) {
        return timed.tour().farm(stop);
    }

    @Override
    public long metres() {
        return timed.stages().stream().mapToLong(stage -> stage.leg().metres()).sum();
    }

    @Override
    public Duration driving() {
        return Duration.ofSeconds(timed.stages().stream()
                .mapToLong(stage -> stage.leg().seconds())
                .sum());
    }

    @Override
    public Duration duration() {
        long work = timed.stages().stream()
                .mapToLong(stage -> stage.end() - stage.start())
                .sum();
        return driving().plusSeconds(work).plus(abattoir().washTime());
    }
}
