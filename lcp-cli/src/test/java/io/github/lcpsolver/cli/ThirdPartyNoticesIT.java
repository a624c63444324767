package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the runnable jar's notices to its contents. What is bundled is found from the jar's classes, and not from the
 * list that the notices were made of.
 */
class ThirdPartyNoticesIT {
    private static final String LIST = "META-INF/THIRD-PARTY-NOTICES.txt";
    private static final String FOLDERS = "META-INF/third-party/";
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i).*(licen[cs]e|notice|copying|copyright)[^/]*(?<!\\.class)");

    /** Words that the full text of each licence has, and that a mere reference to it lacks. */
    private static final Map<String, String> WORDS_OF_LICENCE = Map.of(
            "Apache-2.0", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
            "BSD-2-Clause", "Redistributions in binary form must reproduce",
            "BSD-3-Clause", "Neither the name of",
            "EDL-1.0", "Neither the name of the Eclipse Foundation",
            "MIT", "Permission is hereby granted");

    /** The classes of a jar, and the texts of its licences and notices by their paths. */
    private record Jar(Set<String> classes, Map<String, String> texts) {}

    /** A jar in Maven's repository. */
    private record Library(String artifact, String version, Jar jar) {}

    private static Jar runnable;
    private static final List<Library> BUNDLED = new ArrayList<>();

    @BeforeAll
    static void readJars() throws IOException {
        runnable = read(Path.of(System.getProperty("runnable.jar")));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path file = Path.of(entry);
            if (Files.isRegularFile(file) && !file.getFileName().toString().startsWith("lcp-")) {
                Jar jar = read(file);
                int depth = file.getNameCount();
                if (!Collections.disjoint(runnable.classes(), jar.classes())) {
                    BUNDLED.add(new Library(
                            file.getName(depth - 3).toString(),
                            file.getName(depth - 2).toString(),
                            jar));
                }
            }
        }
    }

    @Test
    void everyClassIsLcpsOwnOrFromAKnownLibrary() {
        Set<String> strangers = new HashSet<>(runnable.classes());
        strangers.removeIf(name -> name.startsWith("io/github/lcpsolver/"));
        assertThat(strangers).isNotEmpty();
        BUNDLED.forEach(library -> strangers.removeAll(library.jar().classes()));
        assertThat(strangers).isEmpty();
    }

    @Test
    void everyLibraryIsListedWithItsLicenceAndItsOwnNotices() {
        assertThat(faults(runnable.texts())).as("See docs/releasing.md").isEmpty();
        assertThat(runnable.texts().get("io/github/lcpsolver/io/report/leaflet/LICENSE"))
                .contains(WORDS_OF_LICENCE.get("BSD-2-Clause"));
    }

    @ParameterizedTest
    @CsvSource({
        "META-INF/THIRD-PARTY-NOTICES.txt, picocli is not listed",
        "META-INF/LICENSE, graphhopper-core lacks the text of Apache-2.0",
        "META-INF/third-party/protobuf-java/, protobuf-java lacks the text of BSD-3-Clause",
        "META-INF/third-party/stax2-api/, stax2-api lacks the text of BSD-2-Clause",
        "META-INF/third-party/commons-math3, commons-math3 lacks its META-INF/NOTICE.txt"
    })
    void aMissingFileIsFound(String removed, String fault) {
        Map<String, String> texts = new HashMap<>(runnable.texts());
        texts.keySet().removeIf(name -> name.startsWith(removed));
        assertThat(faults(texts)).contains(fault);
    }

    private static List<String> faults(Map<String, String> texts) {
        List<String> faults = new ArrayList<>();
        for (Library library : BUNDLED) {
            String folder = Pattern.quote(FOLDERS + library.artifact()) + "(-\\d[^/]*)?/.*";
            List<String> own = texts.keySet().stream()
                    .filter(name -> name.matches(folder))
                    .map(texts::get)
                    .toList();
            library.jar().texts().forEach((name, text) -> {
                if (!own.contains(text)) {
                    faults.add(library.artifact() + " lacks its " + name);
                }
            });
            Matcher listed = Pattern.compile(Pattern.quote(":" + library.artifact() + ":" + library.version())
                            + "\\R.*\\R +Licence: (.*)")
                    .matcher(texts.getOrDefault(LIST, ""));
            if (!listed.find()) {
                faults.add(library.artifact() + " is not listed");
            } else if (Pattern.compile(" or ")
                    .splitAsStream(listed.group(1))
                    .noneMatch(licence -> hasText(
                            licence,
                            licence.equals("Apache-2.0")
                                    ? List.of(texts.getOrDefault("META-INF/LICENSE", ""))
                                    : own))) {
                faults.add(library.artifact() + " lacks the text of " + listed.group(1));
            }
        }
        return faults;
    }

    private static boolean hasText(String licence, List<String> texts) {
        return WORDS_OF_LICENCE.containsKey(licence)
                && texts.stream()
                        .anyMatch(text -> text.replaceAll("\\s+", " ").contains(WORDS_OF_LICENCE.get(licence)));
    }

    private static Jar read(Path file) throws IOException {
        Jar jar = new Jar(new HashSet<>(), new HashMap<>());
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class")) {
                    jar.classes().add(name);
                } else if (!entry.isDirectory()
                        && (name.startsWith(FOLDERS) || LEGAL_FILE.matcher(name).matches())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        jar.texts().put(name, new String(in.readAllBytes(), ISO_8859_1));
                    }
                }
            }
        }
        return jar;
    }
}
