package io.github.lcpsolver.core.tools.generate;

import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** The four vehicle types of a simulated fleet. */
final class FleetGenerator {
    static final Duration MAX_DUTY = Duration.ofHours(13);
    static final Duration MAX_DRIVING = Duration.ofHours(9);

    private FleetGenerator() {}

    /** Returns the vehicle with an index from 0. Those with an even index are of the most common type. */
    static Vehicle vehicle(int index, Place home) {
        Vehicle.Builder vehicle =
                Vehicle.builder("v" + (index + 1)).home(home).maxDuty(MAX_DUTY).maxDriving(MAX_DRIVING);
        List<Section> common = List.of(Section.of(6, 255, 2), Section.of(6, 255, 2), Section.of(6.3, 255, 2));
        Trailer trailer = Trailer.builder()
                .sections(Collections.nCopies(3, Section.of(5.9, 255, 2)))
                .stopTime(Duration.ofMinutes(6))
                .unloadTime(Duration.ofMinutes(8))
                .build();
        return switch (index % 8) {
            case 1, 5 ->
                vehicle.sections(common).trailer(trailer).payloadKg(21_000).build();
            case 3 ->
                vehicle.sections(List.of(Section.of(6.6, 275, 3), Section.of(6.6, 275, 3), Section.of(6.6, 275, 2)))
                        .payloadKg(12_000)
                        .build();
            case 7 ->
                vehicle.sections(List.of(Section.of(4.8, 220, 2), Section.of(4.8, 220, 2), Section.of(4.2, 220, 2)))
                        .payloadKg(6_500)
                        .build();
            default -> vehicle.sections(common).payloadKg(10_500).build();
        };
    }
}
