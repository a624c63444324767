package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.io.json.JsonFieldReader;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.Duration;
import java.util.Optional;

/** Reads and writes what {@code lcp-plan/1} records of the past: events, waypoints and transfers. */
final class HistoryJson {
    private HistoryJson() {}

    static JsonObject toJson(Event event) {
        return new JsonObject()
                .put("moment", JsonFieldFormats.formatDateTime(event.moment()))
                .putIfPresent("vehicle", event.vehicle())
                .put("event", event.kind().id())
                .putIfPresent("order", event.order())
                .putIfPresent("minutes", event.duration().map(JsonFieldFormats::toMinutes))
                .putIfPresent("place", event.place())
                .putIfPresent("lat", event.position().map(Coordinates::lat))
                .putIfPresent("lon", event.position().map(Coordinates::lon))
                .putIfPresent("abattoir", event.abattoir())
                .putIfPresent("type", event.type())
                .putIfPresent("count", event.heads());
    }

    /** Returns nothing, and records an error, if the fields do not suit the kind. */
    static Optional<Event> readEvent(JsonFieldReader node) {
        Event.Builder event = Event.builder(
                JsonFieldFormats.readDateTime(node.get("moment")),
                node.get("event")
                        .parse(
                                word -> JsonFieldFormats.parseEnum(word, Event.Kind.values()),
                                "an event such as \"delayed\"",
                                Event.Kind.DELAYED));
        node.get("vehicle").ifPresent(field -> event.vehicle(field.asText()));
        node.get("order").ifPresent(field -> event.order(field.asText()));
        node.get("minutes").ifPresent(field -> event.duration(JsonFieldFormats.readMinutes(field)));
        node.get("place").ifPresent(field -> event.place(field.asText()));
        node.get("lat")
                .ifPresent(field -> event.position(
                        new Coordinates(field.asDouble(), node.get("lon").asDouble())));
        node.get("abattoir").ifPresent(field -> event.abattoir(field.asText()));
        node.get("type").ifPresent(field -> event.type(field.asText()));
        node.get("count").ifPresent(field -> event.heads(field.asInt()));
        try {
            return Optional.of(event.build());
        } catch (IllegalArgumentException wrong) {
            node.addError(String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    static JsonObject toJson(Waypoint waypoint) {
        return new JsonObject()
                .put("beforeStop", waypoint.beforeStop())
                .put("place", ProblemJsonWriter.place(waypoint.place()))
                .put("leaves", JsonFieldFormats.formatDateTime(waypoint.leaves()))
                .put("delaySeconds", waypoint.delay().toSeconds(), 0L);
    }

    static Waypoint readWaypoint(JsonFieldReader node) {
        JsonFieldReader delay = node.get("delaySeconds");
        return new Waypoint(
                node.get("beforeStop").asInt(),
                ProblemJsonReader.readPlace(node.get("place"), "place"),
                JsonFieldFormats.readDateTime(node.get("leaves")),
                Duration.ofSeconds(delay.isPresent() ? delay.asInt() : 0));
    }

    static JsonObject toJson(FarmStop.Transfer transfer) {
        return new JsonObject()
                .put("vehicle", transfer.vehicle())
                .put("place", ProblemJsonWriter.place(transfer.place()))
                .put("loaded", JsonFieldFormats.formatDateTime(transfer.loaded()))
                .put("infected", transfer.infected(), false);
    }

    static FarmStop.Transfer readTransfer(JsonFieldReader node) {
        JsonFieldReader infected = node.get("infected");
        return new FarmStop.Transfer(
                node.get("vehicle").asText(),
                ProblemJsonReader.readPlace(node.get("place"), "place"),
                JsonFieldFormats.readDateTime(node.get("loaded")),
                infected.isPresent() && infected.asBoolean());
    }
}
