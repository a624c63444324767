package io.github.lcpsolver.core.rules.packing;

/**
 * The animals of one tour as <i>items</i>: one for each kind, with its head count. An item's <i>level</i> is the pen
 * height that it needs. The items of a group are consecutive, by descending level, and the groups are sorted by
 * descending highest level. The order of the stops has no effect.
 */
final class TourLoad {
    /** The level of a {@code fullHeight} animal: greater than every height. */
    static final int WHOLE_SECTION = 1 << 20;

    final AnimalKinds animals;
    int items;
    final int[] kind;
    final int[] count;
    final int[] area;
    final int[] level;

    /**
     * Whether only areas and heights decide: no animal needs a whole section, or to be kept from others of its group.
     */
    boolean isPlain;

    int groups;
    final int[] groupStart;
    final int[] groupEnd;

    TourLoad(AnimalKinds animals) {
        this.animals = animals;
        int maxItems = animals.kinds.length;
        kind = new int[maxItems];
        count = new int[maxItems];
        area = new int[maxItems];
        level = new int[maxItems];
        groupStart = new int[maxItems];
        groupEnd = new int[maxItems];
    }

    void set(int[] orders, int size) {
        items = 0;
        for (int i = 0; i < size; i++) {
            int[] kinds = animals.lotKind[orders[i]];
            for (int lot = 0; lot < kinds.length; lot++) {
                add(kinds[lot], animals.lotCount[orders[i]][lot]);
            }
        }
        isPlain = true;
        for (int i = 0; i < items; i++) {
            isPlain &= kindOf(i).herd() == AnimalKinds.ANY_HERD && !kindOf(i).fullHeight();
            area[i] = kindOf(i).area();
            level[i] = kindOf(i).fullHeight() ? WHOLE_SECTION : kindOf(i).height();
        }
        groups = 0;
        int start = 0;
        for (int i = 1; i <= items; i++) {
            if (i == items || kindOf(i).group() != kindOf(start).group()) {
                addGroup(start, i);
                start = i;
            }
        }
    }

    private void add(int newKind, int heads) {
        int at = 0;
        while (at < items && kind[at] < newKind) {
            at++;
        }
        if (at < items && kind[at] == newKind) {
            count[at] += heads;
            return;
        }
        for (int i = items++; i > at; i--) {
            kind[i] = kind[i - 1];
            count[i] = count[i - 1];
        }
        kind[at] = newKind;
        count[at] = heads;
    }

    private void addGroup(int start, int end) {
        int at = groups++;
        while (at > 0 && level[groupStart[at - 1]] < level[start]) {
            groupStart[at] = groupStart[at - 1];
            groupEnd[at] = groupEnd[at - 1];
            at--;
        }
        groupStart[at] = start;
        groupEnd[at] = end;
    }

    AnimalKinds.Kind kindOf(int item) {
        return animals.kinds[kind[item]];
    }
}
