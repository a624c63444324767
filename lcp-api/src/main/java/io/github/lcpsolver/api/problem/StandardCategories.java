package io.github.lcpsolver.api.problem;

import java.time.Duration;
import java.util.List;

/**
 * The 16 categories of cattle, pigs and sheep. Floor areas lie in the ranges of Regulation (EC) 1/2005; heights,
 * weights and handling times are estimates. Grown cattle need the full height of their section, each boar has a pen to
 * itself, and the pigs, young bulls and bulls of different farms are kept apart. Adjust one with
 * {@link Category#toBuilder()}.
 */
public final class StandardCategories {
    private static final List<Category> ALL = List.of(
            category("calf", "bovine", "calf", 0.8, 130, 200, 90, 30),
            category("heifer", "bovine", "cow", 1.3, 160, 450, 150, 45),
            category("cow", "bovine", "cow", 1.55, 170, 600, 150, 45),
            category("steer", "bovine", "steer", 1.4, 165, 520, 150, 45),
            category("young-bull", "bovine", "young-bull", 1.5, 170, 590, 180, 50),
            category("bull", "bovine", "bull", 1.9, 180, 850, 240, 60),
            category("weaner", "pig", "weaner", 0.17, 70, 30, 10, 4),
            category("finisher", "pig", "finisher", 0.49, 100, 115, 16, 7),
            category("sow", "pig", "sow", 1.02, 110, 240, 45, 15),
            category("boar", "pig", "boar", 1.2, 115, 280, 60, 20),
            category("lamb-shorn", "ovine", "lamb", 0.25, 80, 44, 10, 4),
            category("lamb", "ovine", "lamb", 0.33, 80, 45, 10, 4),
            category("ewe-shorn", "ovine", "ewe", 0.38, 90, 78, 14, 5),
            category("ewe", "ovine", "ewe", 0.48, 90, 80, 14, 5),
            category("ram-shorn", "ovine", "ram", 0.45, 100, 105, 30, 10),
            category("ram", "ovine", "ram", 0.55, 100, 110, 30, 10));

    private StandardCategories() {}

    /**
     * Returns them all. Type {@code bovine}: calf, heifer, cow, steer, young-bull, bull. Type {@code pig}: weaner,
     * finisher, sow, boar. Type {@code ovine}: lamb, ewe and ram, each also with the suffix {@code -shorn}.
     */
    public static List<Category> all() {
        return ALL;
    }

    private static Category category(
            String id, String type, String mixGroup, double areaM2, int heightCm, int weightKg, int load, int unload) {
        return Category.builder(id, type, areaM2, heightCm)
                .weightKg(weightKg)
                .mixGroup(mixGroup)
                .fullHeight(type.equals("bovine") && !id.equals("calf"))
                .separateHerds(type.equals("pig") || id.endsWith("bull"))
                .onePerPen(id.equals("boar"))
                .loadTime(Duration.ofSeconds(load))
                .unloadTime(Duration.ofSeconds(unload))
                .build();
    }
}
