package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks new events against the problem and the present, and against each other as far as that needs no tours. */
final class EventValidator {
    private final ProblemIndex index;
    private final List<InputError> errors = new ArrayList<>();

    private EventValidator(ProblemIndex index) {
        this.index = index;
    }

    /**
     * Returns the events that the earlier plan lacks, in order.
     *
     * @param index also has the cancelled orders
     */
    static List<Event> newEvents(ProblemIndex index, Replanning from, LocalDateTime now) {
        List<Event> events = from.events().stream()
                .distinct()
                .filter(event -> !from.earlier().events().contains(event))
                .sorted(Comparator.comparing(Event::moment))
                .toList();
        EventValidator validator = new EventValidator(index);
        events.forEach(event -> validator.check(event, now));
        if (!validator.errors.isEmpty()) {
            throw new InvalidInputException(validator.errors);
        }
        List<Event> seen = new ArrayList<>(from.earlier().events());
        for (Event event : events) {
            seen.stream()
                    .filter(other -> isAboutTheSame(event, other))
                    .findFirst()
                    .ifPresent(other -> {
                        throw EventErrors.contradiction(event, other, "they give two answers to one question");
                    });
            seen.add(event);
        }
        return events;
    }

    private static boolean isAboutTheSame(Event one, Event other) {
        boolean isOnce = one.order().isPresent() && one.kind() != Event.Kind.NOT_LOADED;
        return one.kind() == other.kind()
                && one.vehicle().equals(other.vehicle())
                && one.order().equals(other.order())
                && one.type().equals(other.type())
                && one.abattoir().equals(other.abattoir())
                && (isOnce || one.moment().equals(other.moment()));
    }

    private void check(Event event, LocalDateTime now) {
        if (event.moment().isAfter(now)) {
            errors.add(EventErrors.of(event, event.moment() + " is after the present, " + now + "."));
        }
        event.vehicle()
                .ifPresent(id ->
                        requireKnown(event, "vehicle", id, index.vehicles().keySet()));
        event.order()
                .ifPresent(id -> requireKnown(event, "order", id, index.orders().keySet()));
        event.abattoir()
                .ifPresent(id ->
                        requireKnown(event, "abattoir", id, index.abattoirs().keySet()));
        event.place()
                .ifPresent(id -> requireKnown(event, "place", id, places(index).keySet()));
        if (event.position().isPresent() && index.problem().travel() instanceof TravelMatrix) {
            errors.add(EventErrors.of(event, "a travel matrix has no roads to a position. Give one of its places."));
        }
        if (event.type().isPresent() && event.abattoir().stream().allMatch(index.abattoirs()::containsKey)) {
            checkLine(event, event.type().get());
        }
    }

    private void checkLine(Event event, String type) {
        List<Abattoir> meant = index.problem().abattoirs().stream()
                .filter(abattoir -> event.abattoir().orElse(abattoir.id()).equals(abattoir.id()))
                .toList();
        List<String> types = meant.stream()
                .flatMap(abattoir -> abattoir.lairage().keySet().stream())
                .toList();
        requireKnown(event, "line", type, types);
        if (Collections.frequency(types, type) > 1) {
            errors.add(EventErrors.of(event, "several abattoirs have a " + type + " line. Give the abattoir."));
        }
    }

    private void requireKnown(Event event, String kind, String id, Collection<String> known) {
        if (!known.contains(id)) {
            String hint = SpellingSuggester.didYouMean(id, known)
                    .map(text -> " " + text)
                    .orElse("");
            errors.add(EventErrors.of(event, "unknown " + kind + " \"" + id + "\"." + hint));
        }
    }

    /** Returns the places to which the problem's travel knows the way, by id. */
    private static Map<String, Place> places(ProblemIndex index) {
        Problem problem = index.problem();
        Map<String, Place> places = new HashMap<>();
        if (problem.travel() instanceof TravelMatrix matrix) {
            matrix.places().forEach(id -> places.put(id, Place.of(id)));
        }
        Stream.of(
                        index.farms().values().stream().map(Farm::place),
                        problem.abattoirs().stream().map(Abattoir::place),
                        problem.vehicles().stream().map(problem::homeOf))
                .flatMap(some -> some)
                .filter(index::canReach)
                .forEach(place -> places.put(place.id(), place));
        return places;
    }

    /** Returns where a valid event says that its vehicle is. A position is named by its coordinates. */
    static Optional<Place> placeOf(ProblemIndex index, Event event) {
        return event.place()
                .map(id -> places(index).get(id))
                .or(() -> event.position()
                        .map(at -> Place.of(
                                Units.formatNumber(at.lat()) + ", " + Units.formatNumber(at.lon()),
                                at.lat(),
                                at.lon())));
    }
}
