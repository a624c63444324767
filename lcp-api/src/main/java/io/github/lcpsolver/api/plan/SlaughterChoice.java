package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The head count that a plan chooses for one type of animal in one slaughter period. */
public final class SlaughterChoice {
    private final String abattoir;
    private final LocalDate date;
    private final LocalTime ends;
    private final String type;
    private final int head;

    private SlaughterChoice(String abattoir, LocalDate date, LocalTime ends, String type, int head) {
        this.abattoir = requireNonNull(abattoir, "abattoir");
        this.date = requireNonNull(date, "date");
        this.ends = requireNonNull(ends, "ends");
        this.type = requireNonNull(type, "type");
        this.head = head;
    }

    /** Returns the value. */
    public static SlaughterChoice of(String abattoir, LocalDate date, LocalTime ends, String type, int head) {
        return new SlaughterChoice(abattoir, date, ends, type, head);
    }

    /** Returns the id of the abattoir. */
    public String abattoir() {
        return abattoir;
    }

    /** Returns the day. */
    public LocalDate date() {
        return date;
    }

    /** Returns when the period ends, with {@link LocalTime#MAX} for 24:00. */
    public LocalTime ends() {
        return ends;
    }

    /** Returns the type of animal. */
    public String type() {
        return type;
    }

    /** Returns the number of animals. */
    public int head() {
        return head;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SlaughterChoice that
                && abattoir.equals(that.abattoir)
                && date.equals(that.date)
                && ends.equals(that.ends)
                && type.equals(that.type)
                && head == that.head;
    }

    @Override
    public int hashCode() {
        return Objects.hash(abattoir, date, ends, type, head);
    }

    @Override
    public String toString() {
        return "SlaughterChoice[" + abattoir + ", " + date + ", " + ends + ", " + type + ", " + head + "]";
    }
}
