package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanFile;
import io.github.lcpsolver.io.ProblemJson;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lcp check}. */
@Command(name = "check", description = "Lists the rules that a plan breaks, and gives its cost.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem file.")
    private Path problemFile = Path.of("");

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan file.")
    private Path planFile = Path.of("");

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = UserFiles.read(problemFile, ProblemJson::read);
        PlanFile file = UserFiles.readPlan(planFile, problem, terminal);
        Verdict verdict = PlanChecker.check(problem, file.plan(), file.claims());
        new Summary(terminal.out()).verdict(problem, file.plan(), verdict);
        return verdict.valid() ? Main.VALID : Main.INVALID;
    }
}
