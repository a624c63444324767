package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.FieldChange.Owner;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The two ways out of a violation, in the order in which they are advised.
 *
 * @param withinLimits the sentences on what to do without relaxing the limit
 * @param changes the changes to the problem that together would do instead; none if there are no such
 */
record Cure(String withinLimits, List<FieldChange> changes) {
    private static final int MAX_CHANGES_IN_WORDS = 8;
    private static final Pattern WELFARE_LIMIT = Pattern.compile("(lairage\\..*\\.)?max(Ride|Wait|Stay)Minutes");
    private static final Pattern LEGAL_LIMIT =
            Pattern.compile("max(Duty|Driving|WeekDriving)Minutes|driver\\..*|payload");

    Cure(String withinLimits) {
        this(withinLimits, List.of());
    }

    Cure(String withinLimits, FieldChanges changes) {
        this(withinLimits, changes.toList());
    }

    /** Starts a remedy whose message is the cause, and then this cure. */
    Remedy.Builder toRemedy(Rule rule, String subject, double amount, Unit unit, String cause) {
        return Remedy.builder(rule, subject, amount, unit, cause + " " + sentences())
                .changes(changes);
    }

    String sentences() {
        return changes.isEmpty() ? withinLimits : withinLimits + " " + lead() + " change " + describe(changes) + ".";
    }

    private String lead() {
        FieldChange first = changes.get(0);
        if (WELFARE_LIMIT.matcher(first.field()).matches()) {
            return "This is a welfare limit, so only where the law allows,";
        }
        if (LEGAL_LIMIT.matcher(first.field()).matches()) {
            return "This is a legal limit, so only where the law allows,";
        }
        if (first.field().startsWith("slaughter.")) {
            return first.periodEnd().isPresent()
                    ? "Or move heads between periods, with the same total:"
                    : "Or slaughter more:";
        }
        return "Or";
    }

    /** Returns, for example, "maxTours of vehicle v1 from 1 to 2, of vehicle v2 from 1 to 2". */
    static String describe(List<FieldChange> changes) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < Math.min(changes.size(), MAX_CHANGES_IN_WORDS); i++) {
            FieldChange change = changes.get(i);
            boolean sameField =
                    i > 0 && change.field().equals(changes.get(i - 1).field());
            boolean sameOwner = sameField && owner(change).equals(owner(changes.get(i - 1)));
            parts.add((sameField ? "" : change.field() + " ") + (sameOwner ? "" : "of " + owner(change) + " ")
                    + when(change) + "from " + format(change.present()) + " to " + format(change.needed()));
        }
        int more = changes.size() - parts.size();
        return String.join(", and ", parts) + (more > 0 ? ", and " + more + " more" : "");
    }

    private static String owner(FieldChange change) {
        return change.owner() == Owner.PROBLEM
                ? "the problem"
                : change.owner().name().toLowerCase(Locale.ROOT) + " " + change.id();
    }

    private static String when(FieldChange change) {
        if (change.field().startsWith("slaughter.") && change.date().isEmpty()) {
            return "in all ";
        }
        return change.date().map(date -> "on " + date + " ").orElse("")
                + change.periodEnd()
                        .map(end -> "in the period to " + Units.formatTimeOfDay(end) + " ")
                        .orElse("");
    }

    private static String format(FieldValue value) {
        if (value instanceof FieldValue.Span span) {
            return Units.formatNumber(Math.rint((double) span.value().toSeconds() / 60 * 1000) / 1000);
        }
        if (value instanceof FieldValue.TimeOfDay time) {
            return Units.formatTimeOfDay(time.value());
        }
        return value instanceof FieldValue.Moment moment
                ? moment.value().toString()
                : Long.toString(((FieldValue.Count) value).value());
    }
}
