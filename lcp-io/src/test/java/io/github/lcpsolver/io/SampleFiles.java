package io.github.lcpsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that use every field of their format. */
final class SampleFiles {
    static final String PROBLEM = readResource("/problem-1.json");
    static final String ESTIMATED = readResource("/problem-1-estimated.json");
    static final String PLAN = readResource("/plan-1.json");
    static final String HAULIER = readResource("/problem-1-haulier.json");
    static final String CHOSEN_SLAUGHTER = readResource("/plan-1-slaughter.json");

    static final String RULES = readResource("/problem-1-rules.json");
    static final String PLAN_WITH_RULES = readResource("/plan-1-rules.json");

    static final String PLAN_WITH_PAST = readResource("/plan-1-past.json");
    static final String CARRIED_OVER = readResource("/problem-1-carried-over.json");

    private SampleFiles() {}

    static InputStream asStream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static Problem problemWithoutOrders() throws IOException {
        Problem sample = ProblemJson.read(asStream(PROBLEM));
        return sample.toBuilder()
                .travel(EstimatedTravel.DEFAULT)
                .vehicles(List.of(sample.vehicles().get(0).toBuilder()
                        .home(Place.of("home", 60, 10))
                        .build()))
                .farms(List.of())
                .orders(List.of())
                .build();
    }

    /** Replaces the first occurrence of each (old, new) pair. A backtick in either stands for a double quote. */
    static String replacePairs(String text, String... pairs) {
        String edited = text;
        for (int i = 0; i < pairs.length; i += 2) {
            String old = pairs[i].replace('`', '"');
            assertThat(edited).contains(old);
            edited = edited.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(pairs[i + 1].replace('`', '"')));
        }
        return edited;
    }

    private static String readResource(String name) {
        try (InputStream in = requireNonNull(SampleFiles.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
