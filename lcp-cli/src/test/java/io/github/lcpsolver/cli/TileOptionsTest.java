package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tile server that a page names. No test here asks it for anything. */
class TileOptionsTest {
    private static final String URL = "http://127.0.0.1:8080/{z}/{x}/{y}.png?key=secret";

    private final Path folder;
    private final ThreeFarms day;

    TileOptionsTest(@TempDir Path folder) {
        this.folder = folder;
        day = new ThreeFarms(folder).threeTours();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePageMayLoadImagesFromTheNamedServerAlone(boolean solve) throws IOException {
        ReportPage page = ReportPage.read(solve ? day.solve("--tiles", URL) : day.report("--tiles", URL));
        assertThat(page.html()).contains("img-src data: http://127.0.0.1:8080\">");
        assertThat(page.data().at("/tiles/url").asText()).isEqualTo(URL);
        assertThat(page.data().at("/tiles/link").asText()).isEqualTo("https://www.openstreetmap.org/copyright");
    }

    @Test
    void anotherCreditDoesNotLinkToOpenStreetMap() throws IOException {
        ReportPage page = ReportPage.read(day.report("--tiles", URL, "--tiles-credit", "</script>Maps"));
        assertThat(page.data().at("/tiles/credit").asText()).isEqualTo("</script>Maps");
        assertThat(page.data().get("tiles").has("link")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    r.html | --tiles=http://127.0.0.1/{z}/{x}?secret             | --tiles: The tile URL lacks {y}.
                    r.html | --tiles=http://{s}.localhost/{z}/{x}/{y}            | For {s}, name one of the servers.
                    r.html | --tiles=localhost/{z}/{x}/{y}?secret                | must begin with http:// or https://
                    r.html | --tiles=http://{z}.localhost/{x}/{y}                | must begin with http:// or https://
                    r.html | --tiles=http://localhost"/{z}/{x}/{y}?secret        | no space or quote
                    r.html | --tiles=http://me:secret@localhost/{z}/{x}/{y}      | holds a user name
                    r.html | --tiles=http://[::1]/{z}/{x}/{y}                    | a host name or an IPv4 address
                    r.html | --tiles=URL --tiles-credit-link=javascript:alert(1) | --tiles-credit-link: The link must
                    r.html | --tiles=URL --tiles-credit=                         | --tiles-credit: The attribution is
                    r.html | --tiles-credit=Maps                                 | need --tiles.
                    r.xlsx | --tiles=URL                                         | need a report that is an .html file.
                    """)
    void aBadOptionIsRefusedWithoutItsKeyAndTheOldReportIsKept(String name, String options, String message)
            throws IOException {
        Path old = Files.writeString(folder.resolve(name), "old");
        CommandRun run = CommandRun.of(Stream.concat(
                        Stream.of("report", day.problemFile(), day.planFile(), "-o", old),
                        Stream.of(options.replace("URL", URL).split(" ", -1)))
                .toArray());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("secret");
        assertThat(old).hasContent("old");
    }

    @Test
    void solveRefusesTilesWithoutAReportBeforeItSearches() throws IOException {
        Path plan = folder.resolve("new.json");
        CommandRun run = CommandRun.of("solve", day.problemFile(), "-o", plan, "--tiles", URL);
        assertThat(run.err()).contains("need a report that is an .html file.");
        assertThat(plan).doesNotExist();
    }
}
