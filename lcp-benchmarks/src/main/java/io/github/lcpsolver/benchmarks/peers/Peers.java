package io.github.lcpsolver.benchmarks.peers;

import com.google.ortools.Loader;
import io.github.lcpsolver.benchmarks.BenchmarkOptions;
import io.github.lcpsolver.benchmarks.Benchmarks;
import io.github.lcpsolver.benchmarks.SolverNameParser;
import io.github.lcpsolver.harness.Benchmark;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line of the profile {@code peers}. */
@Command(
        name = "peers",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = Peers.CvrpCommand.class)
public final class Peers {
    private Peers() {}

    public static void main(String[] arguments) {
        Loader.loadNativeLibraries();
        System.exit(Benchmarks.commandLine(new Peers()).execute(arguments));
    }

    /** {@code peers cvrp}. */
    @Command(name = "cvrp", description = "Runs LCP, jsprit and OR-Tools on .vrp files, on one thread each.")
    static final class CvrpCommand implements Callable<Integer> {
        @CommandLine.Mixin
        private BenchmarkOptions runner = new BenchmarkOptions();

        @Override
        public Integer call() throws IOException {
            runner.run(new Benchmark()
                    .addSolver("hybrid", SolverNameParser.parse("hybrid"))
                    .addSolver("jsprit", new JspritSolverAdapter())
                    .addSolver("OR-Tools", new OrToolsSolverAdapter()));
            return 0;
        }
    }
}
