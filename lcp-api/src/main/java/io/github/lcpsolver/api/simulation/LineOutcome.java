package io.github.lcpsolver.api.simulation;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;

/** The simulated stock and idle time of one slaughter line and its lairage. */
public sealed interface LineOutcome {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String abattoir, String type) {
        return new Builder(abattoir, type);
    }

    /** Returns the id of the abattoir. */
    String abattoir();

    /** Returns the type of animal. */
    String type();

    /** Returns the stock over time. */
    List<StockLevel> stock();

    /** Returns the stock at the end of each period, and at 24:00 for each evening. */
    List<StockLevel> periodEnds();

    /** Returns the highest stock. */
    double peak();

    /** Returns how long the line stood without animals while it should have run. */
    Duration idle();

    /** Returns how long the stock was above the capacity. */
    Duration overfull();

    /** Returns the stock at a moment, with what is unloaded by then; 0 if the abattoir has no day. */
    default double stockAt(LocalDateTime moment) {
        List<StockLevel> levels = stock();
        int next = 0;
        while (next < levels.size() && !levels.get(next).moment().isAfter(moment)) {
            next++;
        }
        if (next == 0 || next == levels.size()) {
            return levels.isEmpty() ? 0 : levels.get(Math.max(0, next - 1)).heads();
        }
        StockLevel from = levels.get(next - 1);
        StockLevel to = levels.get(next);
        double share = (double) Duration.between(from.moment(), moment).toSeconds()
                / (double) Duration.between(from.moment(), to.moment()).toSeconds();
        return from.heads() + share * (to.heads() - from.heads());
    }

    /** Builds a {@link LineOutcome}. */
    final class Builder {
        private final String abattoir;
        private final String type;
        private List<StockLevel> stock = List.of();
        private List<StockLevel> periodEnds = List.of();
        private double peak;
        private Duration idle = Duration.ZERO;
        private Duration overfull = Duration.ZERO;

        private Builder(String abattoir, String type) {
            this.abattoir = requireNonNull(abattoir, "abattoir");
            this.type = requireNonNull(type, "type");
        }

        /** Sets {@link LineOutcome#stock()}. */
        public Builder stock(List<StockLevel> stock) {
            this.stock = List.copyOf(stock);
            return this;
        }

        /** Sets {@link LineOutcome#periodEnds()}. */
        public Builder periodEnds(List<StockLevel> periodEnds) {
            this.periodEnds = List.copyOf(periodEnds);
            return this;
        }

        /** Sets {@link LineOutcome#peak()}. */
        public Builder peak(double peak) {
            this.peak = peak;
            return this;
        }

        /** Sets {@link LineOutcome#idle()}. */
        public Builder idle(Duration idle) {
            this.idle = requireNonNull(idle, "idle");
            return this;
        }

        /** Sets {@link LineOutcome#overfull()}. */
        public Builder overfull(Duration overfull) {
            this.overfull = requireNonNull(overfull, "overfull");
            return this;
        }

        /** Returns the value. */
        public LineOutcome build() {
            return new LineOutcomeValue(abattoir, type, stock, periodEnds, peak, idle, overfull);
        }

        private record LineOutcomeValue(
                String abattoir,
                String type,
                List<StockLevel> stock,
                List<StockLevel> periodEnds,
                double peak,
                Duration idle,
                Duration overfull)
                implements LineOutcome {
            @Override
            public String toString() {
                return "LineOutcome[" + abattoir + ", " + type + ", idle=" + idle + ", overfull=" + overfull + "]";
            }
        }
    }
}
