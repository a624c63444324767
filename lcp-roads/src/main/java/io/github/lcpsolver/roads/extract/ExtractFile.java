package io.github.lcpsolver.roads.extract;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import javax.xml.stream.XMLStreamException;

/** An {@code .osm.pbf}, {@code .osm} or {@code .osm.gz} file. Each method reads all of it. */
public final class ExtractFile {
    private final Path file;

    public ExtractFile(Path file) {
        this.file = file;
    }

    public static InvalidInputException notAMap() {
        return RoadMatrixBuilder.invalidInput(
                "the extract", "is not an OpenStreetMap file with roads (.osm.pbf, .osm or .osm.gz), or is cut off.");
    }

    public void readWays(Consumer<ReaderWay> ways) throws IOException {
        read(block -> block.readWays(ways), element -> {
            if (element instanceof ReaderWay way) {
                ways.accept(way);
            }
        });
    }

    public void readNodes(LongPredicate wanted, Consumer<ReaderNode> nodes) throws IOException {
        read(block -> block.readNodes(wanted, nodes), element -> {
            if (element instanceof ReaderNode node && wanted.test(node.getId())) {
                nodes.accept(node);
            }
        });
    }

    private void read(PbfFile.BlockConsumer ifPbf, Consumer<ReaderElement> ifXml) throws IOException {
        boolean pbf = isPbf();
        try {
            if (pbf) {
                PbfFile.read(file, ifPbf);
            } else {
                readXml(ifXml);
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            RoadMatrixBuilder.throwIfInterrupted();
            throw notAMap();
        }
    }

    /** A PBF file starts with a length of four bytes that is less than 64 KiB. */
    private boolean isPbf() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(2), new byte[2]);
        }
    }

    private void readXml(Consumer<ReaderElement> elements) throws IOException, XMLStreamException {
        try (OSMInputFile in = new OSMInputFile(file.toFile())) {
            in.open();
            for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                RoadMatrixBuilder.throwIfInterrupted();
                elements.accept(element);
            }
        }
    }
}
