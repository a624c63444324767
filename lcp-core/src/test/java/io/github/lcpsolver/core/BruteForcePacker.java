package io.github.lcpsolver.core;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tries every pen for every animal. It shares nothing with the real packer. */
final class BruteForcePacker {
    /** One animal. */
    record Animal(Category category, Horns horns, String farm) {}

    private final List<Section> sections;
    private final List<Animal> animals;
    /** By section, then tier. */
    private final List<List<List<Animal>>> pens = new ArrayList<>();

    BruteForcePacker(List<Section> sections, List<Animal> animals) {
        this.sections = sections;
        this.animals = animals;
        for (Section section : sections) {
            pens.add(Stream.<List<Animal>>generate(ArrayList::new)
                    .limit(section.tiers())
                    .toList());
        }
    }

    boolean fits() {
        return place(0, 0);
    }

    private boolean place(int next, int firstSection) {
        if (next == animals.size()) {
            return true;
        }
        boolean nextIsIdentical =
                next + 1 < animals.size() && animals.get(next + 1).equals(animals.get(next));
        for (int s = firstSection; s < sections.size(); s++) {
            for (List<Animal> pen : pens.get(s)) {
                pen.add(animals.get(next));
                boolean done = isLegal(s) && place(next + 1, nextIsIdentical ? s : 0);
                pen.remove(pen.size() - 1);
                if (done) {
                    return true;
                }
                if (pen.isEmpty()) {
                    break;
                }
            }
        }
        return false;
    }

    private boolean isLegal(int s) {
        List<List<Animal>> used =
                pens.get(s).stream().filter(pen -> !pen.isEmpty()).toList();
        int height = 0;
        for (List<Animal> pen : used) {
            long floor = 0;
            int tallest = 0;
            for (Animal animal : pen) {
                floor += Math.round(animal.category().areaM2() * 10_000);
                tallest = Math.max(tallest, animal.category().heightCm());
                if ((animal.category().fullHeight() && used.size() > 1)
                        || (animal.category().onePerPen() && pen.size() > 1)
                        || !pen.stream().allMatch(other -> maySharePen(animal, other))) {
                    return false;
                }
            }
            height += tallest;
            if (floor > Math.round(sections.get(s).areaM2() * 10_000)) {
                return false;
            }
        }
        return height <= sections.get(s).heightCm();
    }

    private static boolean maySharePen(Animal a, Animal b) {
        boolean separateHerds = a.category().separateHerds() || a.horns() == Horns.UNKNOWN;
        return a.category().type().equals(b.category().type())
                && a.category().mixGroup().equals(b.category().mixGroup())
                && a.horns() == b.horns()
                && (!separateHerds || a.farm().equals(b.farm()));
    }
}
