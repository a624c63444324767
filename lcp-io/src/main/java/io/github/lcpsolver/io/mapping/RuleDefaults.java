package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields whose defaults depend on the rules, and whether a problem states them. */
public final class RuleDefaults {
    /** How the warning about a file without rules begins. */
    public static final String NO_RULES = "No \"rules\" are given";

    private RuleDefaults() {}

    /** Returns the problem under the other rules. The two agree in such a field exactly if it is stated. */
    static Problem underOtherRules(Problem problem) {
        return problem.toBuilder()
                .rules(problem.rules() == RuleSet.EU ? RuleSet.PUBLISHED : RuleSet.EU)
                .build();
    }

    /** Returns one line on the defaults that a problem has got because its file names no rules. */
    static String describe(Problem problem) {
        Problem other = underOtherRules(problem);
        List<String> applied = new ArrayList<>();
        BiConsumer<String, Function<Problem, Stream<Optional<?>>>> add = (name, values) -> {
            List<Optional<?>> own = values.apply(problem).toList();
            List<Optional<?>> others = values.apply(other).toList();
            IntStream.range(0, own.size())
                    .filter(i -> !own.get(i).equals(others.get(i)))
                    .findFirst()
                    .ifPresent(i -> applied.add(name + " " + format(own.get(i).orElseThrow())));
        };
        add.accept("driver", of -> of.vehicles().stream().map(Vehicle::driver));
        add.accept("maxDrivingMinutes", of -> of.vehicles().stream().map(Vehicle::maxDriving));
        add.accept("maxDutyMinutes", of -> of.vehicles().stream().map(Vehicle::maxDuty));
        add.accept("maxWeekDrivingMinutes", of -> of.vehicles().stream().map(Vehicle::maxWeekDriving));
        add.accept(
                "returnsHome",
                of -> of.vehicles().stream().map(Vehicle::returnsHome).map(Optional::of));
        add.accept(
                "unloadMinutes",
                of -> of.abattoirs().stream().map(Abattoir::unloadTime).map(Optional::of));
        add.accept(
                "washMinutes",
                of -> of.abattoirs().stream().map(Abattoir::washTime).map(Optional::of));
        add.accept("stopMinutes", of -> of.farms().stream().map(Farm::stopTime).map(Optional::of));
        add.accept("maxLineWaitMinutes", of -> lairages(of).map(Lairage::maxLineWait));
        add.accept(
                "separateHerds",
                of -> of.categories().stream().map(Category::separateHerds).map(Optional::of));
        if (lairages(problem).anyMatch(lairage -> lairage.capacity().isPresent())) {
            applied.add("a lairage's capacity at every moment");
        }
        return NO_RULES + ", so \"eu\" holds"
                + (applied.isEmpty() ? "" : ", with these defaults for what is left out: " + String.join(", ", applied))
                + ". Set rules to \"eu\", or to \"published\" for the model without them.";
    }

    private static Stream<Lairage> lairages(Problem problem) {
        return problem.abattoirs().stream().flatMap(abattoir -> abattoir.lairage().values().stream());
    }

    private static String format(Object value) {
        if (value instanceof Driver driver) {
            return format(driver.maxDrive()) + "/" + format(driver.minBreak()) + "/" + format(driver.minRest());
        }
        return String.valueOf(value instanceof Duration duration ? duration.toMinutes() : value);
    }
}
