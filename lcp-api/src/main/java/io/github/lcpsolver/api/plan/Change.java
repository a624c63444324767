package io.github.lcpsolver.api.plan;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What replanning did to one order.
 *
 * @param order the id of the order
 * @param farm the id of its farm, unless it is cancelled and the earlier plan does not name that
 * @param kind the kind of change
 * @param before its place in the earlier plan, if it had one
 * @param after its place in the new plan, if it has one
 */
public record Change(
        String order, Optional<String> farm, Kind kind, Optional<Assignment> before, Optional<Assignment> after) {
    /** Returns the changes that each driver must be told, by the id of the vehicle and then by time. */
    public static SortedMap<String, List<Change>> byVehicle(List<Change> changes) {
        return group(changes, change -> change.assignments().map(Assignment::vehicle));
    }

    /** Returns those that each farmer must be told, by the id of the farm: the ones that change the time of a call. */
    public static SortedMap<String, List<Change>> byFarm(List<Change> changes) {
        return group(
                changes,
                change -> change
                        .farm()
                        .filter(unused ->
                                change.changesTime() && change.assignments().noneMatch(Assignment::isTransfer))
                        .stream());
    }

    private static SortedMap<String, List<Change>> group(List<Change> changes, Function<Change, Stream<String>> keys) {
        SortedMap<String, List<Change>> groups = new TreeMap<>();
        changes.stream()
                .sorted(Comparator.comparing(change ->
                        change.after().or(change::before).orElseThrow().start()))
                .forEach(change -> keys.apply(change)
                        .distinct()
                        .forEach(key -> groups.computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(change)));
        return groups;
    }

    /** Returns what the driver of one of its vehicles must be told, with the old time and the new. */
    public String forDriver(String vehicle) {
        String subject = order
                + (after.filter(Assignment::isTransfer).isPresent()
                        ? " at the breakdown"
                        : farm.map(id -> " at " + id).orElse(""));
        if (kind != Kind.MOVED && kind != Kind.REDIRECTED) {
            return subject + " " + times() + ".";
        }
        Assignment old = before.orElseThrow();
        Assignment now = after.orElseThrow();
        if (!old.vehicle().equals(now.vehicle())) {
            return old.vehicle().equals(vehicle)
                    ? subject + ", which was " + when(old) + ", goes to " + now.vehicle() + "."
                    : subject + " comes from " + old.vehicle() + ", and is " + when(now) + ".";
        }
        String abattoir = old.abattoir().equals(now.abattoir())
                ? ""
                : "goes to " + now.abattoir() + " in place of " + old.abattoir();
        return subject + " " + (changesTime() ? times() + (abattoir.isEmpty() ? "" : ", and ") : "") + abattoir + ".";
    }

    /** Returns what the farmer must be told, with the old time and the new. */
    public String forFarmer() {
        return order + " " + times() + after.map(now -> ", by " + now.vehicle()).orElse("") + ".";
    }

    private String times() {
        if (before.isEmpty() || after.isEmpty()) {
            return after.map(now -> "is new, " + when(now))
                    .orElseGet(() -> (kind == Kind.CANCELLED ? "is cancelled" : "is left out") + ", and was "
                            + when(before.orElseThrow()));
        }
        return "is now " + when(after.get()) + ", and was " + when(before.get());
    }

    private static String when(Assignment assignment) {
        return assignment.start().format(DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH));
    }

    private Stream<Assignment> assignments() {
        return Stream.concat(before.stream(), after.stream());
    }

    private boolean changesTime() {
        Function<Assignment, LocalDateTime> minute = place -> place.start().truncatedTo(ChronoUnit.MINUTES);
        return !before.map(minute).equals(after.map(minute));
    }

    /** The kinds of change. */
    public enum Kind {
        /** It was in no tour, and now is in one. */
        ADDED,
        /** It was in a tour, and the problem no longer has it. */
        CANCELLED,
        /** It was in a tour, and now is left out. */
        DROPPED,
        /** It has another day or another vehicle. */
        MOVED,
        /** It keeps its day and vehicle, but goes to another abattoir. */
        REDIRECTED,
        /** It keeps its day, vehicle and abattoir, but is loaded in another minute. */
        RETIMED
    }

    /**
     * Where an order is in a plan.
     *
     * @param vehicle the id of the vehicle
     * @param date the day of the tour
     * @param abattoir the id of the abattoir
     * @param start when its loading starts
     * @param isTransfer whether that is from a vehicle that has broken down
     */
    public record Assignment(
            String vehicle, LocalDate date, String abattoir, LocalDateTime start, boolean isTransfer) {}
}
