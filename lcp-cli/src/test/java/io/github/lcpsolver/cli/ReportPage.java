package io.github.lcpsolver.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The data that a report's scripts draw. */
record ReportPage(String html, JsonNode data) {
    static ReportPage read(Path file) throws IOException {
        String html = Files.readString(file);
        String tag = "id=\"data\">";
        int start = html.indexOf(tag) + tag.length();
        return new ReportPage(html, new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>"))));
    }

    /** Returns each cause as its kind and its message. */
    List<String> causes() {
        List<String> causes = new ArrayList<>();
        for (JsonNode alike : data.at("/verdict/causes")) {
            alike.get("entries")
                    .forEach(entry -> causes.add(alike.get("kind").asText() + " "
                            + entry.get("message").asText()));
        }
        return causes;
    }

    /** Returns each fault as "vehicle/tour rule". */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (JsonNode tour : data.get("tours")) {
            tour.get("faults")
                    .forEach(fault -> faults.add(tour.get("vehicle").asText() + "/" + tour.get("number") + " "
                            + fault.get("rule").asText()));
        }
        return faults;
    }
}
