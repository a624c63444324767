package io.github.lcpsolver.roads.extract;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Splits a file of OpenStreetMap's PBF format into its blocks. Each is a length, a header and a blob. */
final class PbfFile {
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOB_BYTES = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private static final int HEADER_TYPE = 1;
    private static final int HEADER_BLOB_SIZE = 3;
    private static final int BLOB_RAW = 1;
    private static final int BLOB_RAW_SIZE = 2;
    private static final int BLOB_ZLIB = 3;
    private static final int REQUIRED_FEATURES = 4;

    /** Receives each block of data. */
    interface BlockConsumer {
        void accept(PbfBlock block) throws IOException;
    }

    private PbfFile() {}

    static void read(Path file, BlockConsumer blocks) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            while (hasMore(in)) {
                RoadMatrixBuilder.throwIfInterrupted();
                ProtobufMessage header = readMessage(in, in.readInt(), MAX_HEADER_BYTES);
                ProtobufMessage blob = readMessage(in, header.integer(HEADER_BLOB_SIZE, -1), MAX_BLOB_BYTES);
                String type = header.byteStrings(HEADER_TYPE).get(0).toStringUtf8();
                if (type.equals("OSMHeader")) {
                    requireKnownFeatures(unpack(blob));
                } else if (type.equals("OSMData")) {
                    blocks.accept(new PbfBlock(unpack(blob)));
                } else {
                    throw ExtractFile.notAMap();
                }
            }
        }
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static ProtobufMessage readMessage(InputStream in, long size, int maxSize) throws IOException {
        if (size < 0 || size > maxSize) {
            throw ExtractFile.notAMap();
        }
        byte[] bytes = new byte[(int) size];
        new DataInputStream(in).readFully(bytes);
        return new ProtobufMessage(UnsafeByteOperations.unsafeWrap(bytes));
    }

    private static ProtobufMessage unpack(ProtobufMessage blob) throws IOException {
        if (blob.has(BLOB_RAW)) {
            return new ProtobufMessage(blob.byteStrings(BLOB_RAW).get(0));
        }
        if (!blob.has(BLOB_ZLIB)) {
            throw RoadMatrixBuilder.invalidInput(
                    "the extract", "is not compressed with zlib. Convert it with: osmium cat OLD -o NEW.osm.pbf");
        }
        try (InputStream in =
                new InflaterInputStream(blob.byteStrings(BLOB_ZLIB).get(0).newInput())) {
            ProtobufMessage content = readMessage(in, blob.integer(BLOB_RAW_SIZE, -1), MAX_BLOB_BYTES);
            // Reading on to the end also verifies zlib's checksum.
            if (in.read() >= 0) {
                throw ExtractFile.notAMap();
            }
            return content;
        }
    }

    private static void requireKnownFeatures(ProtobufMessage header) {
        for (ByteString feature : header.byteStrings(REQUIRED_FEATURES)) {
            if (!KNOWN_FEATURES.contains(feature.toStringUtf8())) {
                throw RoadMatrixBuilder.invalidInput(
                        "the extract",
                        "needs the PBF feature " + feature.toStringUtf8().replaceAll("[^\\w.-]", "?")
                                + ". Give a plain extract, without history.");
            }
        }
    }
}
