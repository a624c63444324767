package io.github.lcpsolver.roads.osrm;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.roads.matrix.RoadDistanceSource;
import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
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
 * Requests the matrix from an OSRM server in tiles of up to 100 × 100 places. Redirects are not followed, so the farms'
 * positions are sent to no other host.
 */
public final class OsrmServerDistanceSource implements RoadDistanceSource {
    private static final int TILE_SIZE = 100;
    private static final int MAX_ATTEMPTS = 3;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final int MAX_RESPONSE_BYTES = 20_000_000;
    private static final int TOO_MANY_REQUESTS = 429;

    private final String tableUrl;
    private final String serverName;
    private final Duration timeOut;

    /** An HTTP status code and response body. */
    private record RawResponse(int status, ByteArrayInputStream body) {}

    public OsrmServerDistanceSource(URI server, Duration timeOut) {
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
        tableUrl =
                base.matches(".*/table/v1/[^/]+") ? base : base.replaceFirst("/table(/v1)?$", "") + "/table/v1/driving";
        serverName = server.getRawAuthority();
        this.timeOut = timeOut;
    }

    @Override
    public void fill(RoadMatrixBuilder matrix) throws IOException {
        List<Coordinates> positions = matrix.requireCoordinates();
        int tiles = (positions.size() + TILE_SIZE - 1) / TILE_SIZE;
        // The diagonal tiles come first, so that places outside the map are rejected before the other requests.
        for (int step = 0; step < tiles * tiles; step++) {
            matrix.progress.report("Asking " + serverName, step, tiles * tiles);
            int row = TILE_SIZE * (step % tiles);
            int column = TILE_SIZE * ((step % tiles + step / tiles) % tiles);
            List<Coordinates> sources = positions.subList(row, Math.min(positions.size(), row + TILE_SIZE));
            List<Coordinates> destinations = positions.subList(column, Math.min(positions.size(), column + TILE_SIZE));
            OsrmTableResponse response = requestWithRetries(
                    row == column
                            ? requestUrl(sources.stream())
                            : requestUrl(Stream.concat(sources.stream(), destinations.stream())) + "&sources="
                                    + indices(0, sources.size()) + "&destinations="
                                    + indices(sources.size(), destinations.size()));
            response.validate(sources.size(), destinations.size());
            response.copyTo(matrix, row, column);
            for (int i = 0; i < sources.size() && row == column; i++) {
                Coordinates position = sources.get(i);
                matrix.checkSnapDistance(
                        row + i,
                        response.snappedLocation("sources", i)
                                .map(at -> position.metresTo(at))
                                .orElse(0.0));
            }
            if (step == tiles - 1) {
                matrix.throwIfErrors();
            }
        }
    }

    private String requestUrl(Stream<Coordinates> points) {
        return tableUrl + "/"
                + points.map(at -> String.format(Locale.ROOT, "%.6f,%.6f", at.lon(), at.lat()))
                        .collect(Collectors.joining(";"))
                + "?annotations=duration,distance";
    }

    private static String indices(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Integer::toString).collect(Collectors.joining(";"));
    }

    private OsrmTableResponse requestWithRetries(String address) throws IOException {
        String failure = "";
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            LockSupport.parkNanos(
                    attempt == 0 ? 0 : TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << (attempt - 1)));
            RoadMatrixBuilder.throwIfInterrupted();
            RawResponse response;
            try {
                response = httpGet(address);
            } catch (IOException e) {
                failure = e instanceof SocketTimeoutException
                        ? "no answer within " + Units.formatNumber((double) timeOut.toMillis() / 1000) + " s"
                        : e instanceof UnknownHostException ? "there is no such host" : String.valueOf(e.getMessage());
                continue;
            }
            if (response.status() == HttpURLConnection.HTTP_OK) {
                return new OsrmTableResponse(response.body(), "the reply of " + serverName);
            }
            failure = "HTTP " + response.status() + errorDetail(response);
            if (response.status() < HttpURLConnection.HTTP_INTERNAL_ERROR && response.status() != TOO_MANY_REQUESTS) {
                throw new IOException(serverName + " refused the request: " + failure);
            }
        }
        throw new IOException(serverName + " failed " + MAX_ATTEMPTS + " times: " + failure);
    }

    private static String errorDetail(RawResponse response) throws IOException {
        try {
            return new OsrmTableResponse(response.body(), "")
                    .error()
                    .map(error -> ", " + error)
                    .orElse("");
        } catch (InvalidInputException notFromOsrm) {
            return "";
        }
    }

    private RawResponse httpGet(String address) throws IOException {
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
                    if (body.size() > MAX_RESPONSE_BYTES) {
                        throw new IOException("its reply is longer than " + MAX_RESPONSE_BYTES + " bytes");
                    }
                }
            }
            return new RawResponse(status, new ByteArrayInputStream(body.toByteArray()));
        } finally {
            connection.disconnect();
        }
    }
}
