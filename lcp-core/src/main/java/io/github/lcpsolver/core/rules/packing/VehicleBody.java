package io.github.lcpsolver.core.rules.packing;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A vehicle's sections, the trailer's included, as the packer reads them. Areas are in cm². */
public final class VehicleBody {
    static final VehicleBody NONE = new VehicleBody(Vehicle.builder("").build());

    public final boolean rearLoading;
    final int lorrySections;
    final int sections;
    final int[] area;
    final int[] height;
    final int[] tiers;
    final int maxPens;
    final int maxArea;
    final int maxHeight;
    final int totalHeight;
    final long totalArea;

    public VehicleBody(Vehicle vehicle) {
        List<Section> all = vehicle.allSections();
        rearLoading = vehicle.rearLoading();
        lorrySections = vehicle.sections().size();
        sections = all.size();
        area = all.stream()
                .mapToInt(section -> (int) Units.toSquareCm(section.areaM2()))
                .toArray();
        height = all.stream().mapToInt(Section::heightCm).toArray();
        tiers = all.stream().mapToInt(Section::tiers).toArray();
        maxPens = Arrays.stream(tiers).sum();
        maxHeight = Arrays.stream(height).max().orElse(0);
        totalHeight = Arrays.stream(height).sum();
        maxArea = Arrays.stream(area).max().orElse(0);
        totalArea = IntStream.range(0, sections)
                .mapToLong(s -> (long) area[s] * tiers[s])
                .sum();
    }

    /** Returns Σ section area × tiers: an upper bound on the area of any load. */
    public long totalArea() {
        return totalArea;
    }

    /** Returns Σ section area × height, in cm³. */
    public double volume() {
        return IntStream.range(0, sections)
                .mapToDouble(s -> (double) area[s] * height[s])
                .sum();
    }
}
