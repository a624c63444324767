package io.github.lcpsolver.io;

import io.github.lcpsolver.api.Amendment;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.io.report.Advice;
import io.github.lcpsolver.io.report.TileServer;
import java.util.List;

/** What the HTML report shows beside the plan: how to mend one that is not valid, and the tiles of its map. */
public final class HtmlOptions {
    final Advice advice;
    final TileServer tiles;

    private HtmlOptions(Advice advice, TileServer tiles) {
        this.advice = advice;
        this.tiles = tiles;
    }

    /** Starts a builder with no remedies, and the tiles of OpenStreetMap. */
    public static Builder builder() {
        return new Builder();
    }

    /** Builds {@link HtmlOptions}. */
    public static final class Builder {
        private List<Remedy> remedies = List.of();
        private List<SlaughterChange> amendment = List.of();
        private TileServer tiles = TileServer.OPEN_STREET_MAP;

        private Builder() {}

        /** Sets the remedies with which the page opens: a result's, or those that the plan checker finds. */
        public Builder remedies(List<Remedy> remedies) {
            this.remedies = List.copyOf(remedies);
            return this;
        }

        /** Sets the change to the slaughter plan that makes the plan valid. */
        public Builder amendment(Amendment amendment) {
            this.amendment = amendment.changes();
            return this;
        }

        /**
         * Sets the tile server, as <code>https://HOST/{z}/{x}/{y}.png</code>. The page holds this URL, and so shows a
         * key in it to every reader. It asks for no tile until the reader turns them on.
         *
         * @throws IllegalArgumentException if it is no http or https URL with these three placeholders
         */
        public Builder tiles(String urlTemplate) {
            tiles = tiles.withUrl(urlTemplate);
            return this;
        }

        /**
         * Sets the attribution on the map, as plain text. The default is OpenStreetMap's, with its link.
         *
         * @throws IllegalArgumentException if it is blank
         */
        public Builder tilesCredit(String text) {
            tiles = tiles.withCredit(text);
            return this;
        }

        /**
         * Sets the page to which the attribution links.
         *
         * @throws IllegalArgumentException if it is no http or https URL
         */
        public Builder tilesCreditLink(String url) {
            tiles = tiles.withLink(url);
            return this;
        }

        /** Returns the value. */
        public HtmlOptions build() {
            return new HtmlOptions(new Advice(remedies, amendment), tiles);
        }
    }
}
