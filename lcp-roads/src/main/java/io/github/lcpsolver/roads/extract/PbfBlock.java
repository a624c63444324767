package io.github.lcpsolver.roads.extract;

import com.google.protobuf.ByteString;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;

/** Decodes a {@code PrimitiveBlock} of the PBF format. The constants are the numbers of its fields. */
final class PbfBlock {
    private static final int STRING_TABLE = 1;
    private static final int GROUPS = 2;
    private static final int GRANULARITY = 17;
    private static final int LAT_OFFSET = 19;
    private static final int LON_OFFSET = 20;

    private static final int STRINGS = 1;

    private static final int GROUP_NODES = 1;
    private static final int GROUP_DENSE_NODES = 2;
    private static final int GROUP_WAYS = 3;

    private static final int ID = 1;
    private static final int KEYS = 2;
    private static final int VALUES = 3;
    private static final int WAY_NODES = 8;
    private static final int LAT = 8;
    private static final int LON = 9;
    private static final int DENSE_TAGS = 10;

    private static final int DEFAULT_GRANULARITY = 100;
    private static final double NANODEGREES = 1e9;

    private final List<ByteString> groups;
    private final List<String> strings;
    private final long granularity;
    private final long latOffset;
    private final long lonOffset;

    PbfBlock(ProtobufMessage block) throws IOException {
        groups = block.byteStrings(GROUPS);
        strings = new ProtobufMessage(ByteString.copyFrom(block.byteStrings(STRING_TABLE)))
                .byteStrings(STRINGS).stream().map(ByteString::toStringUtf8).toList();
        granularity = block.integer(GRANULARITY, DEFAULT_GRANULARITY);
        latOffset = block.integer(LAT_OFFSET, 0);
        lonOffset = block.integer(LON_OFFSET, 0);
    }

    void readWays(Consumer<ReaderWay> ways) throws IOException {
        for (ByteString group : groups) {
            for (ByteString bytes : new ProtobufMessage(group).byteStrings(GROUP_WAYS)) {
                ProtobufMessage message = new ProtobufMessage(bytes);
                ReaderWay way = new ReaderWay(message.integer(ID, 0));
                way.getNodes().add(message.deltaCoded(WAY_NODES));
                ways.accept(withTags(way, message));
            }
        }
    }

    void readNodes(LongPredicate wanted, Consumer<ReaderNode> nodes) throws IOException {
        for (ByteString bytes : groups) {
            ProtobufMessage group = new ProtobufMessage(bytes);
            for (ByteString single : group.byteStrings(GROUP_NODES)) {
                ProtobufMessage node = new ProtobufMessage(single);
                long id = node.signedInteger(ID);
                if (wanted.test(id)) {
                    nodes.accept(withTags(node(id, node.signedInteger(LAT), node.signedInteger(LON)), node));
                }
            }
            for (ByteString dense : group.byteStrings(GROUP_DENSE_NODES)) {
                readDenseNodes(new ProtobufMessage(dense), wanted, nodes);
            }
        }
    }

    private void readDenseNodes(ProtobufMessage dense, LongPredicate wanted, Consumer<ReaderNode> nodes)
            throws IOException {
        long[] ids = dense.deltaCoded(ID);
        long[] lats = dense.deltaCoded(LAT);
        long[] lons = dense.deltaCoded(LON);
        // Pairs of a key and a value, with a 0 after each node. It is empty if no node has a tag.
        long[] tags = dense.integers(DENSE_TAGS).toArray();
        int next = 0;
        for (int i = 0; i < ids.length; i++, next++) {
            int first = next;
            while (next < tags.length && tags[next] != 0) {
                next += 2;
            }
            if (wanted.test(ids[i])) {
                ReaderNode node = node(ids[i], lats[i], lons[i]);
                for (int tag = first; tag < next; tag += 2) {
                    setTag(node, tags[tag], tags[tag + 1]);
                }
                nodes.accept(node);
            }
        }
    }

    private ReaderNode node(long id, long lat, long lon) {
        return new ReaderNode(
                id, (latOffset + granularity * lat) / NANODEGREES, (lonOffset + granularity * lon) / NANODEGREES);
    }

    private <T extends ReaderElement> T withTags(T element, ProtobufMessage message) throws IOException {
        long[] keys = message.integers(KEYS).toArray();
        long[] values = message.integers(VALUES).toArray();
        for (int i = 0; i < keys.length; i++) {
            setTag(element, keys[i], values[i]);
        }
        return element;
    }

    private void setTag(ReaderElement element, long key, long value) {
        element.setTag(strings.get((int) key), strings.get((int) value));
    }
}
