package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.VrpFile;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code lcp solve} writes. */
final class SolveFiles {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            description =
                    "The plan file. Default: plan.json (plan.sol for a .vrp), or plan-2.json and so on if that exists.")
    private @Nullable Path output;

    @Option(
            names = "--report",
            paramLabel = "HTML",
            description = "Also write a report, in any form that lcp report writes.")
    private @Nullable Path reportPath;

    @Option(
            names = "--split",
            paramLabel = "PROBLEM",
            description = "Split orders that fit no vehicle, save that problem here, and plan it.")
    private @Nullable Path splitPath;

    @Option(
            names = "--amended",
            paramLabel = "PROBLEM",
            description = "If a changed slaughter plan makes the plan valid, save that problem here.")
    private @Nullable Path amendedPath;

    private Optional<ReportFile> report = Optional.empty();
    private Optional<ProblemFile> split = Optional.empty();
    private Optional<ProblemFile> amended = Optional.empty();

    boolean splits() {
        return splitPath != null;
    }

    /** The plan may replace an earlier plan file, which has been read by then. Nothing else is replaced. */
    void check(ProblemOptions input, Optional<Path> earlier) {
        Map<String, Path> taken = input.inputs();
        earlier.filter(UserFiles::isTable).ifPresent(file -> taken.put("the earlier plan", file));
        Path planFile = planFile(input);
        String ending = UserFiles.ending(planFile);
        if ((UserFiles.isTable(planFile) && !Files.isDirectory(planFile))
                || Set.of("html", "geojson").contains(ending)
                || (ending.equals("sol") && !input.isVrp())) {
            throw new Refusal("Cannot write " + planFile
                    + ": a plan file is JSON, or .sol for a .vrp problem. For a page or tables, use --report.");
        }
        UserFiles.checkOutput(planFile, taken);
        taken.put("the plan file", planFile);
        earlier.ifPresent(file -> taken.put("the earlier plan", file));
        report = Optional.ofNullable(reportPath).map(file -> new ReportFile(file, Optional.empty(), taken));
        Optional.ofNullable(reportPath).ifPresent(file -> taken.put("the report", file));
        split = Optional.ofNullable(splitPath).map(file -> new ProblemFile(file, taken));
        Optional.ofNullable(splitPath).ifPresent(file -> taken.put("the split problem", file));
        amended = Optional.ofNullable(amendedPath).map(file -> new ProblemFile(file, taken));
    }

    /** Refuses a report that the problem rules out, before the search is spent. */
    void check(Problem problem) {
        report.ifPresent(file -> file.check(problem));
    }

    /** Another run may take the default name during the search, so this is asked again after it. */
    private Path planFile(ProblemOptions input) {
        return output == null ? UserFiles.unusedPlanName(input.isVrp() ? "sol" : "json") : output;
    }

    /** Writes the plan, and returns where. */
    Path writePlan(ProblemOptions input, Problem problem, Result result) {
        Path file = planFile(input);
        Optional<VrpFile> vrp =
                input.vrp().filter(unused -> !UserFiles.ending(file).equals("json"));
        UserFiles.write(
                file,
                target -> {
                    if (vrp.isPresent()) {
                        vrp.get().writeSolution(result.plan(), target);
                    } else {
                        PlanJson.write(problem, result.plan(), result.verdict(), target);
                    }
                },
                input.file());
        return file;
    }

    void writeRest(Path problemFile, Problem given, Problem problem, Result result, Path written, PrintWriter out) {
        split.ifPresent(file -> {
            file.write(problem);
            long count = given.orders().stream()
                    .filter(Predicate.not(Set.copyOf(problem.orders())::contains))
                    .count();
            out.println("Wrote " + splitPath + ", with " + Summary.count(count, "order")
                    + " split. The plan is for that problem.");
        });
        if (result.amendment().isPresent() && amended.isPresent()) {
            amended.get().write(result.amendment().get().problem());
            out.println("Wrote " + amendedPath + ", the amended problem. To get the plan for it, solve it with --from "
                    + written + ".");
        } else if (result.amendment().isPresent()) {
            out.println("To save the amended problem, solve again with --amended FILE.");
        } else if (amended.isPresent()) {
            out.println("Did not write " + amendedPath + ": "
                    + (result.valid()
                            ? "the plan needs no amendment."
                            : "no slaughter plan alone makes this plan valid."));
        }
        report.ifPresent(file -> {
            file.write(PlanChecker.review(problem, result.plan(), result.verdict()), problemFile);
            out.println("Wrote " + reportPath + ".");
        });
    }
}
