package io.github.lcpsolver.benchmarks.peers;

import com.google.ortools.Loader;
import io.github.lcpsolver.benchmarks.Benchmarks;
import io.github.lcpsolver.benchmarks.quality.LcpSolverAdapter;
import io.github.lcpsolver.benchmarks.quality.QualityBenchmarkRunner;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line of the profile {@code peers}. */
@Command(
        name = "peers",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {Peers.CvrpCommand.class, LowerBoundCommand.class})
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
        private QualityBenchmarkRunner runner = new QualityBenchmarkRunner();

        @Override
        public Integer call() throws IOException {
            runner.run(List.of(new LcpSolverAdapter("hybrid"), new JspritSolverAdapter(), new OrToolsSolverAdapter()));
            return 0;
        }
    }
}
