package io.github.lcpsolver.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints a list under a heading. Of a long one it prints the first entries of each kind, and counts the rest. */
final class ShortList {
    private ShortList() {}

    /** An entry, and what it has in common with others. */
    record Entry(Object kind, String text) {}

    /** Prints at most so many lines below the heading, and returns whether it has left entries out. */
    static boolean print(PrintWriter out, String heading, List<Entry> entries, int maxLines) {
        if (!entries.isEmpty()) {
            out.println(heading);
        }
        if (entries.size() <= maxLines) {
            entries.forEach(entry -> out.println("  " + entry.text()));
            return false;
        }
        Map<Object, List<Entry>> byKind =
                entries.stream().collect(Collectors.groupingBy(Entry::kind, LinkedHashMap::new, Collectors.toList()));
        int kinds = byKind.size() <= maxLines ? byKind.size() : maxLines - 1;
        int each = Math.max(1, Math.min(3, maxLines / byKind.size()));
        int others = entries.size();
        for (List<Entry> alike : List.copyOf(byKind.values()).subList(0, kinds)) {
            int shown = Math.min(each, alike.size());
            for (int i = 0; i < shown; i++) {
                int more = i == shown - 1 ? alike.size() - shown : 0;
                out.println("  " + alike.get(i).text() + (more > 0 ? " (And " + more + " more like it.)" : ""));
            }
            others -= alike.size();
        }
        if (others > 0) {
            out.println("  And " + others + " of other kinds.");
        }
        return true;
    }
}
