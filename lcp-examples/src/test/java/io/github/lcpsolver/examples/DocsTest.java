package io.github.lcpsolver.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that the Java snippets in the docs come from the examples, and that relative links resolve. */
class DocsTest {
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void allJavaIsFromAnExample(Path page) throws IOException {
        StringBuilder examples = new StringBuilder();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/io/github/lcpsolver/examples"))) {
            for (Path file : files.toList()) {
                examples.append(Files.readString(file));
            }
        }
        String source = stripImportsJavadocAndSpace(examples.toString());
        assertThat(matchesIn("(?s)```java\n(.*?)```", page)
                        .filter(shown -> !source.contains(stripImportsJavadocAndSpace(shown))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyRelativeLinkResolves(Path page) throws IOException {
        for (String link : matchesIn("]\\((?!https?:)([^)]+)\\)", page).toList()) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(matchesIn("(?m)^#+ (.*)", target)
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^a-z0-9 -]", "")
                                        .replace(' ', '-')))
                        .as(link)
                        .contains(parts[1]);
            }
        }
    }

    private static Stream<String> matchesIn(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1));
    }

    private static String stripImportsJavadocAndSpace(String code) {
        return code.replaceAll("import [\\w.*]+;|/\\*\\*.*\\*/|\\s", "");
    }
}
