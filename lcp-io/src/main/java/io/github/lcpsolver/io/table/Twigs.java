package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.json.Twig;

/** Makes the JSON object of a row. */
final class Twigs {
    private Twigs() {}

    static Twig of(Table.Entry entry, Layout layout) {
        Twig twig = new Twig(entry.place());
        for (Column column : layout.columns()) {
            if (!column.field().isEmpty()) {
                twig.set(column.field(), entry.values().get(column.heading()), entry.place(column.heading()));
            }
        }
        return twig;
    }
}
