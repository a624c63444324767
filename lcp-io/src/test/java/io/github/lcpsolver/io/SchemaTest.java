package io.github.lcpsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that the JSON Schemas agree with the frozen sample files, the readers and the writers. */
class SchemaTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @ParameterizedTest
    @CsvSource({
        "problem, 8755c6331d29b004189e0b405c8bb15713b81023538341b200965f3f670259f8",
        "plan, a7e0eebc05b3d915424825104392934789f8e09024e943df07236901862e869b"
    })
    void theFrozenFileIsUnchangedAndUsesEveryFieldOfItsSchema(String kind, String sha256) throws Exception {
        String frozen = kind.equals("plan") ? SampleFiles.PLAN : SampleFiles.PROBLEM;
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(frozen.getBytes(UTF_8))))
                .isEqualTo(sha256);
        assertThat(schema(kind).validate(MAPPER.readTree(frozen))).isEmpty();
        String used = frozen
                + (kind.equals("plan")
                        ? SampleFiles.CHOSEN_SLAUGHTER + SampleFiles.PLAN_WITH_RULES + SampleFiles.PLAN_WITH_PAST
                        : SampleFiles.ESTIMATED + SampleFiles.HAULIER + SampleFiles.RULES + SampleFiles.CARRIED_OVER);
        MAPPER.readTree(SchemaTest.class.getResource(file(kind)))
                .findValues("properties")
                .forEach(fields -> fields.fieldNames()
                        .forEachRemaining(name -> assertThat(used).contains('"' + name + '"')));
    }

    @Test
    void theFrozenFileWithEstimatedTravelIsReadCompletely() throws IOException {
        Problem problem = ProblemJson.read(SampleFiles.asStream(SampleFiles.ESTIMATED));
        assertThat(problem.travel()).isEqualTo(new EstimatedTravel(1.25, 62.5));
        assertThat(problem.farms().get(0).health()).isEqualTo(Health.INFECTED);
        assertThat(schema("problem").validate(MAPPER.readTree(SampleFiles.ESTIMATED)))
                .isEmpty();
    }

    @Test
    void writtenFilesConformToTheSchemas() throws IOException {
        Problem problem = ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM));
        Verdict.Builder verdict = Verdict.builder(1.5, 1500);
        Stream.of(Rule.values())
                .forEach(rule -> Stream.of(Unit.values())
                        .forEach(unit -> verdict.addViolation(Violation.builder(rule, "v1", 1, unit, "Broken.")
                                .date(LocalDate.EPOCH)
                                .limit("payload")
                                .build())));
        StringWriter problemText = new StringWriter();
        StringWriter planText = new StringWriter();
        ProblemJson.write(problem, problemText);
        PlanJson.write(
                problem, PlanJson.read(SampleFiles.asStream(SampleFiles.PLAN)).plan(), verdict.build(), planText);
        assertThat(schema("problem").validate(MAPPER.readTree(problemText.toString())))
                .isEmpty();
        assertThat(schema("plan").validate(MAPPER.readTree(planText.toString())))
                .isEmpty();
        assertThat(schema("problem").validate(MAPPER.readTree(new File("../lcp-examples/data/sample-week.json"))))
                .isEmpty();
    }

    /** The reader also checks what no schema can, such as that ids are known. So it may refuse more, but never less. */
    @ParameterizedTest
    @CsvSource({"problem, false", "problem, true", "plan, false", "plan, true"})
    void theReaderRejectsWhatTheSchemaRejectsAndTheSchemaRejectsWrongTypes(String kind, boolean laterFields)
            throws IOException {
        Schema schema = schema(kind);
        JsonNode root = MAPPER.readTree(
                kind.equals("plan")
                        ? (laterFields ? SampleFiles.CHOSEN_SLAUGHTER : SampleFiles.PLAN)
                        : (laterFields ? SampleFiles.HAULIER : SampleFiles.PROBLEM));
        for (ObjectNode object : objects(root).toList()) {
            for (String name : object.propertyStream().map(Map.Entry::getKey).toList()) {
                JsonNode clean = object.get(name);
                for (String other : List.of("null", "-1", "1.5", "\"x\"", "[]", "{}", "true")) {
                    object.set(name, MAPPER.readTree(other));
                    String errors = readerErrors(kind, root);
                    boolean wrongForm =
                            errors.matches("(?s).*(must be an? |must be true|is missing\\. Give (a|true)).*")
                                    && !errors.contains("\"lat\"");
                    if (errors.isEmpty()
                            || (wrongForm
                                    && !List.of("lat", "lon", "places", "metres", "seconds")
                                            .contains(name))) {
                        assertThat(schema.validate(root).isEmpty())
                                .as("%s: %s %s", name, other, errors)
                                .isEqualTo(errors.isEmpty());
                    }
                }
                object.set(name, clean);
            }
        }
    }

    private static String readerErrors(String kind, JsonNode root) throws IOException {
        try {
            assertThat(
                            kind.equals("plan")
                                    ? PlanJson.read(SampleFiles.asStream(root.toString()))
                                    : ProblemJson.read(SampleFiles.asStream(root.toString())))
                    .isNotNull();
            return "";
        } catch (InvalidInputException e) {
            return e.getMessage();
        }
    }

    private static Stream<ObjectNode> objects(JsonNode node) {
        return Stream.concat(
                node instanceof ObjectNode object ? Stream.of(object) : Stream.empty(),
                node.valueStream().flatMap(SchemaTest::objects));
    }

    private static String file(String kind) {
        return "lcp-" + kind + "-1.schema.json";
    }

    private static Schema schema(String kind) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SchemaTest.class.getResourceAsStream(file(kind)));
    }

    @Test
    void theFilesWithAPastConformToTheSchemas() throws IOException {
        assertThat(schema("plan").validate(MAPPER.readTree(SampleFiles.PLAN_WITH_PAST)))
                .isEmpty();
        assertThat(schema("problem").validate(MAPPER.readTree(SampleFiles.CARRIED_OVER)))
                .isEmpty();
        assertThat(ProblemJson.read(SampleFiles.asStream(SampleFiles.CARRIED_OVER))
                        .vehicles()
                        .get(0)
                        .weekDriven())
                .isEqualTo(Duration.ofMinutes(90));
    }
}
