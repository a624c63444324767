package io.github.lcpsolver.roads.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.lcpsolver.api.problem.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractFileTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Path XML = RESOURCES.resolve("tagged-nodes.osm");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tagged-nodes.osm.pbf", "tagged-nodes-plain.osm.pbf"})
    void pbfFromOsmiumHoldsWhatItsXmlHolds(String name) throws IOException {
        assertThat(read(RESOURCES.resolve(name)))
                .isEqualTo(read(XML))
                .hasSize(7)
                .contains("12000000006 -33.025 -70.0 {name=Ñuñoa, barrier=bollard}");
    }

    @Test
    void xmlMayBeCompressed() throws IOException {
        Path file = folder.resolve("map.osm.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            Files.copy(XML, out);
        }
        assertThat(read(file)).isEqualTo(read(XML));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tagged-nodes.osm.pbf", "tagged-nodes-plain.osm.pbf", "tagged-nodes.osm"})
    void aFileThatIsCutOffIsRefused(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(RESOURCES.resolve(name));
        for (int length : new int[] {0, 3, 20, bytes.length - 3}) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> read(file))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void aPbfThatIsDamagedAnywhereIsReadUnchangedOrRefused() throws IOException {
        Path clean = RESOURCES.resolve("tagged-nodes.osm.pbf");
        List<String> expected = read(clean);
        for (int at = 0; at < Files.size(clean); at++) {
            byte[] bytes = Files.readAllBytes(clean);
            bytes[at] ^= 0x55;
            Path file = Files.write(folder.resolve("damaged.osm.pbf"), bytes);
            Throwable thrown = catchThrowable(() -> assertThat(read(file)).isEqualTo(expected));
            assertThat(thrown == null || thrown instanceof InvalidInputException)
                    .as("byte %d: %s", at, thrown)
                    .isTrue();
        }
    }

    private static List<String> read(Path file) throws IOException {
        List<String> elements = new ArrayList<>();
        ExtractFile extract = new ExtractFile(file);
        extract.readWays(way -> elements.add(way.getNodes() + " " + way.getTags()));
        extract.readNodes(
                id -> id != 4,
                node -> elements.add(node.getId() + " " + node.getLat() + " " + node.getLon() + " " + node.getTags()));
        return elements;
    }
}
