package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** The ramps and wash bays that some tours take. Times are {@link EpochSeconds}. */
record BookedTours(List<ResolvedTour> tours) {
    long firstRamp(Abattoir abattoir, long from, long seconds) {
        return firstFree(
                abattoir.ramps(),
                spans(abattoir, tour -> EpochSeconds.of(tour.source().unloadStart()), ResolvedTour::unloadEnd),
                from,
                seconds);
    }

    long firstWashBay(Abattoir abattoir, long from, long seconds) {
        return firstFree(
                abattoir.washBays(), spans(abattoir, ResolvedTour::washStart, ResolvedTour::washEnd), from, seconds);
    }

    /** Returns a tour whose unloading and wash, as far as they lie ahead, wait for a free place. */
    Tour queued(ResolvedTour tour, long now) {
        long planned = EpochSeconds.of(tour.source().unloadStart());
        long seconds = tour.unloadEnd() - planned;
        long unloading = planned < now ? planned : firstRamp(tour.abattoir(), planned, seconds);
        long wash = Math.max(tour.washStart(), unloading + seconds);
        return tour.source().toBuilder()
                .unloadStart(EpochSeconds.at(unloading))
                .washStart(EpochSeconds.at(
                        wash < now ? wash : firstWashBay(tour.abattoir(), wash, tour.washEnd() - tour.washStart())))
                .build();
    }

    private record Span(long start, long end) {}

    private List<Span> spans(Abattoir abattoir, ToLongFunction<ResolvedTour> start, ToLongFunction<ResolvedTour> end) {
        return tours.stream()
                .filter(tour -> tour.abattoir().id().equals(abattoir.id()))
                .map(tour -> new Span(start.applyAsLong(tour), end.applyAsLong(tour)))
                .toList();
    }

    /** A task can first start at the given moment, or as another ends. */
    private static long firstFree(OptionalInt places, List<Span> booked, long from, long seconds) {
        return LongStream.concat(
                        LongStream.of(from),
                        booked.stream().mapToLong(Span::end).filter(end -> end > from))
                .sorted()
                .filter(start -> places.isEmpty()
                        || seconds == 0
                        || mostInUse(booked, start, start + seconds) < places.getAsInt())
                .findFirst()
                .orElse(from);
    }

    private static long mostInUse(List<Span> booked, long from, long until) {
        return booked.stream()
                .mapToLong(span -> Math.max(from, span.start()))
                .filter(moment -> moment < until)
                .map(moment -> booked.stream()
                        .filter(span -> span.start() <= moment && moment < span.end())
                        .count())
                .reduce(0, Math::max);
    }
}
