package io.github.lcpsolver.roads.osrm;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.roads.survey.Survey;
import io.github.lcpsolver.roads.survey.Surveyor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks a server for the matrix, tile by tile. It follows no redirect, so the farms' positions go to that server alone.
 */
public final class OsrmServer implements Surveyor {
    private static final int TILE = 100;
    private static final int ATTEMPTS = 3;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final int MOST_BYTES = 20_000_000;
    private static final int TOO_MANY_REQUESTS = 429;

    private final String table;
    private final String name;
    private final Duration timeOut;

    /** A status, and what came with it. */
    private record Answer(int status, ByteArrayInputStream body) {}

    public OsrmServer(URI server, Duration timeOut) {
        if (!String.valueOf(server.getScheme()).matches("(?i)https?")
                || server.getRawAuthority() == null
                || server.getRawAuthority().contains("@")
                || server.getRawQuery() != null
                || server.getRawFragment() != null
                || server.getPort() > 0xFFFF) {
            throw new IllegalArgumentException(
                    "The address must be like http://localhost:5000, without a user or a query.");
        }
        if (timeOut.toMillis() < 1 || timeOut.toDays() > 0) {
            throw new IllegalArgumentException("The time-out must be from 1 ms to a day.");
        }
        String base = server.toString().replaceAll("/+$", "");
        table = base.matches(".*/table/v1/[^/]+") ? base : base.replaceFirst("/table(/v1)?$", "") + "/table/v1/driving";
        name = server.getRawAuthority();
        this.timeOut = timeOut;
    }

    @Override
    public void fill(Survey survey) throws IOException {
        List<Coordinates> positions = survey.positions();
        int tiles = (positions.size() + TILE - 1) / TILE;
        // The tiles on the diagonal come first: they show which places are off the map.
        for (int step = 0; step < tiles * tiles; step++) {
            survey.meter.show("Asking " + name, step, tiles * tiles);
            int row = TILE * (step % tiles);
            int column = TILE * ((step % tiles + step / tiles) % tiles);
            List<Coordinates> sources = positions.subList(row, Math.min(positions.size(), row + TILE));
            List<Coordinates> destinations = positions.subList(column, Math.min(positions.size(), column + TILE));
            Reply reply = ask(
                    row == column
                            ? path(sources.stream())
                            : path(Stream.concat(sources.stream(), destinations.stream())) + "&sources="
                                    + indices(0, sources.size()) + "&destinations="
                                    + indices(sources.size(), destinations.size()));
            reply.check(sources.size(), destinations.size());
            reply.copyTo(survey, row, column);
            for (int i = 0; i < sources.size() && row == column; i++) {
                Coordinates position = sources.get(i);
                survey.snapped(
                        row + i,
                        reply.location("sources", i)
                                .map(at -> position.metresTo(at))
                                .orElse(0.0));
            }
            if (step == tiles - 1) {
                survey.throwIfAny();
            }
        }
    }

    private String path(Stream<Coordinates> points) {
        return table + "/"
                + points.map(at -> String.format(Locale.ROOT, "%.6f,%.6f", at.lon(), at.lat()))
                        .collect(Collectors.joining(";"))
                + "?annotations=duration,distance";
    }

    private static String indices(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Integer::toString).collect(Collectors.joining(";"));
    }

    private Reply ask(String address) throws IOException {
        String failure = "";
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            LockSupport.parkNanos(
                    attempt == 0 ? 0 : TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << (attempt - 1)));
            Survey.stopIfInterrupted();
            Answer answer;
            try {
                answer = get(address);
            } catch (IOException e) {
                failure = e instanceof SocketTimeoutException
                        ? "no answer within " + Units.number((double) timeOut.toMillis() / 1000) + " s"
                        : e instanceof UnknownHostException ? "there is no such host" : String.valueOf(e.getMessage());
                continue;
            }
            if (answer.status() == HttpURLConnection.HTTP_OK) {
                return new Reply(answer.body(), "the reply of " + name);
            }
            failure = "HTTP " + answer.status() + words(answer);
            if (answer.status() < HttpURLConnection.HTTP_INTERNAL_ERROR && answer.status() != TOO_MANY_REQUESTS) {
                throw new IOException(name + " refused the request: " + failure);
            }
        }
        throw new IOException(name + " failed " + ATTEMPTS + " times: " + failure);
    }

    private static String words(Answer answer) throws IOException {
        try {
            return new Reply(answer.body(), "")
                    .error()
                    .map(error -> ", " + error)
                    .orElse("");
        } catch (InvalidInputException notFromOsrm) {
            return "";
        }
    }

    private Answer get(String address) throws IOException {
        long deadline = System.nanoTime() + timeOut.toNanos();
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeOut.toMillis());
        connection.setReadTimeout((int) timeOut.toMillis());
        connection.setRequestProperty("Connection", "close");
        try {
            int status = connection.getResponseCode();
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            try (InputStream in = status < HttpURLConnection.HTTP_BAD_REQUEST
                    ? connection.getInputStream()
                    : connection.getErrorStream()) {
                byte[] buffer = new byte[1 << 14];
                for (int read = 0; read >= 0 && in != null; read = in.read(buffer)) {
                    body.write(buffer, 0, read);
                    if (System.nanoTime() - deadline > 0) {
                        throw new SocketTimeoutException();
                    }
                    if (body.size() > MOST_BYTES) {
                        throw new IOException("its reply is longer than " + MOST_BYTES + " bytes");
                    }
                }
            }
            return new Answer(status, new ByteArrayInputStream(body.toByteArray()));
        } finally {
            connection.disconnect();
        }
    }
}
