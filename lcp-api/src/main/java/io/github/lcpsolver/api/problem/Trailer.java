package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** More sections, always attached to their lorry. */
public sealed interface Trailer {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the sections, front to back. */
    List<Section> sections();

    /** Returns the extra time at each farm. */
    Duration stopTime();

    /** Returns the extra time at each unloading. */
    Duration unloadTime();

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder();
        builder.sections.addAll(sections());
        builder.stopTime = stopTime();
        builder.unloadTime = unloadTime();
        return builder;
    }

    /** Builds a {@link Trailer}. */
    final class Builder {
        private final List<Section> sections = new ArrayList<>();
        private Duration stopTime = Duration.ZERO;
        private Duration unloadTime = Duration.ZERO;

        private Builder() {}

        /** Adds one to {@link Trailer#sections()}. */
        public Builder addSection(Section section) {
            sections.add(requireNonNull(section, "section"));
            return this;
        }

        /** Replaces {@link Trailer#sections()}. */
        public Builder sections(List<Section> sections) {
            this.sections.clear();
            this.sections.addAll(List.copyOf(sections));
            return this;
        }

        /** Sets {@link Trailer#stopTime()}. The default is zero. */
        public Builder stopTime(Duration stopTime) {
            this.stopTime = requireNonNull(stopTime, "stopTime");
            return this;
        }

        /** Sets {@link Trailer#unloadTime()}. The default is zero. */
        public Builder unloadTime(Duration unloadTime) {
            this.unloadTime = requireNonNull(unloadTime, "unloadTime");
            return this;
        }

        /** Returns the value. */
        public Trailer build() {
            return new TrailerValue(List.copyOf(sections), stopTime, unloadTime);
        }

        private record TrailerValue(List<Section> sections, Duration stopTime, Duration unloadTime)
                implements Trailer {}
    }
}
