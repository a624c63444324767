package io.github.lcpsolver.core.tools.diagnosis;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.StockRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The heads that a plan supplies to one slaughter line, against the line's counts. Arrays are by period, over all days.
 * The <em>supply</em> at a moment is the initial stock and the heads unloaded by then.
 */
final class LineSupply {
    private static final long UNLIMITED = Long.MAX_VALUE / 2;

    /** With the counts that the plan chooses. */
    final Abattoir abattoir;

    final String type;
    final Lairage lairage;

    /** The counts, each with its day and the end of its period. */
    private final List<SlaughterChoice> periods = new ArrayList<>();

    /** By period, and one more: the heads slaughtered before it. */
    private final long[] before;

    private final long[] supplyAtEnd;

    /** Unlimited after a closed day and on the first, where rule S1 asks for no safety stock. */
    private final long[] supplyAtStart;

    /** By period, and one more: the heads that rule S3 wants slaughtered before it. */
    private final long[] dueBefore;

    private long supply;

    LineSupply(Abattoir abattoir, String type, List<ResolvedTour> tours) {
        this.abattoir = abattoir;
        this.type = type;
        lairage = requireNonNull(abattoir.lairage().get(type));
        int count = (int) ProblemWarnings.periods(abattoir).count();
        before = new long[count + 1];
        supplyAtEnd = new long[count];
        supplyAtStart = new long[count];
        dueBefore = new long[count + 1];
        supply = lairage.initialStock();
        List<OpeningDay> days = abattoir.days();
        for (int d = 0; d < days.size(); d++) {
            boolean openYesterday = d > 0
                    && days.get(d - 1).date().plusDays(1).equals(days.get(d).date());
            if (d > 0) {
                dueBefore[
                        periods.size() + (openYesterday ? days.get(d).periods().size() : 0)] = supply;
            }
            addDay(days.get(d), openYesterday, StockRules.received(type, days.get(d), tours));
        }
    }

    private void addDay(OpeningDay day, boolean openYesterday, long[] received) {
        for (int i = 0; i < day.periods().size(); i++) {
            SlaughterPeriod period = day.periods().get(i);
            int p = periods.size();
            periods.add(SlaughterChoice.of(abattoir.id(), day.date(), period.ends(), type, period.planned(type)));
            before[p + 1] = before[p] + period.planned(type);
            supplyAtStart[p] = i > 0 || openYesterday ? supply : UNLIMITED;
            supply += received[i];
            supplyAtEnd[p] = supply;
        }
        supply += received[day.periods().size()];
    }

    boolean hasRanges() {
        return ProblemWarnings.periods(abattoir)
                .anyMatch(period -> period.ranges().containsKey(type));
    }

    /** Returns the heads slaughtered in all. */
    long total() {
        return before[periods.size()];
    }

    /** Returns the stock after the last day, which is negative if the plan brings too few. */
    long finalStock() {
        return supply - total();
    }

    /** Returns whether the stock is negative at the end of some period. */
    boolean runsOut() {
        return IntStream.range(0, periods.size()).anyMatch(p -> before[p + 1] > supplyAtEnd[p]);
    }

    /** Returns the largest safety stock that is kept, for a line that does not run out. */
    long keptSafetyStock() {
        return IntStream.range(0, periods.size())
                .filter(p -> before[p + 1] > supplyAtStart[p])
                .mapToLong(p -> supplyAtStart[p] - before[p])
                .reduce(lairage.safetyStock(), Math::min);
    }

    /**
     * Returns changes to the counts that leave their total as it is, and aim at rules S1 and S3. From the last period
     * back, the heads slaughtered before each are the present number, raised as S3 asks and then lowered as S1 does.
     * Whether the rules then hold is for the caller to check.
     */
    List<FieldChange> movesWithSameTotal() {
        long[] due = dueBefore.clone();
        Arrays.setAll(due, p -> Math.max(due[p], p == 0 ? 0 : due[p - 1]));
        List<FieldChange> moves = new ArrayList<>();
        long after = total();
        for (int p = periods.size() - 1; p >= 0; p--) {
            long most = p == 0 ? 0 : Math.min(after, mostBy(p - 1));
            if (after > supplyAtStart[p]) {
                most = Math.max(0, Math.min(most, supplyAtStart[p] - lairage.safetyStock()));
            }
            long earlier = Math.min(Math.max(before[p], due[p]), most);
            SlaughterChoice period = periods.get(p);
            if (after - earlier != period.head()) {
                moves.add(change(period.head(), after - earlier)
                        .date(period.date())
                        .periodEnd(period.ends())
                        .build());
            }
            after = earlier;
        }
        Collections.reverse(moves);
        return moves;
    }

    /** A period that cannot start with the safety stock can slaughter only what it starts with. */
    private long mostBy(int period) {
        return supplyAtStart[period] < lairage.safetyStock() ? supplyAtStart[period] : supplyAtEnd[period];
    }

    private FieldChange.Builder change(long present, long needed) {
        return FieldChange.builder(
                FieldChange.Owner.ABATTOIR,
                abattoir.id(),
                "slaughter." + type,
                new FieldValue.Count(present),
                new FieldValue.Count(needed));
    }
}
