package io.github.lcpsolver.core.evaluator.model;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.Present;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import io.github.lcpsolver.core.rules.check.StockRules;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

/** The lairages from the present on. What the tours that have ended have brought is part of their initial stock. */
final class RemainingStock {
    private final Present present;

    /** By id, with the true head counts of the past. */
    private final Map<String, Abattoir> actual;

    private final List<ResolvedTour> ended = new ArrayList<>();

    /** The first day that is not over for all tours. */
    private LocalDate firstDate = LocalDate.MIN;

    private final Map<List<String>, StockOutlook> outlooks = new HashMap<>();

    RemainingStock(Present present, List<Abattoir> abattoirs, List<VehicleState> states) {
        this.present = present;
        actual = abattoirs.stream().collect(Collectors.toMap(Abattoir::id, abattoir -> abattoir));
        if (present.now > DueCurve.ALWAYS) {
            firstDate = EpochSeconds.at(present.now).toLocalDate();
            abattoirs.forEach(abattoir -> abattoir.lairage()
                    .keySet()
                    .forEach(type -> outlooks.put(List.of(abattoir.id(), type), present.outlook(abattoir, type))));
        }
        for (VehicleState state : states) {
            Optional<TimedTour> closed = Remainder.closed(state);
            state.past().stream()
                    .limit(state.past().size() - closed.stream().count())
                    .forEach(tour -> ended.add(tour.tour()));
            closed.or(() -> state.underWay().map(TourUnderWay::timed))
                    .ifPresent(tour -> firstDate =
                            Collections.min(List.of(firstDate, tour.tour().date())));
        }
    }

    /** Returns an abattoir without the days that are over. Its initial stock may be negative. */
    Abattoir rest(Abattoir abattoir) {
        Map<String, Lairage> lairages = new TreeMap<>(abattoir.lairage());
        lairages.replaceAll((type, lairage) -> {
            long slaughtered = requireNonNull(actual.get(abattoir.id())).days().stream()
                    .filter(day -> day.date().isBefore(firstDate))
                    .flatMapToLong(day -> Arrays.stream(StockRules.slaughter(type, day)))
                    .sum();
            return lairage.toBuilder()
                    .initialStock((int) (lairage.initialStock() + received(abattoir, type) - slaughtered))
                    .build();
        });
        return abattoir.toBuilder()
                .lairage(lairages)
                .days(abattoir.days().stream()
                        .filter(day -> !day.date().isBefore(firstDate))
                        .toList())
                .build();
    }

    private long received(Abattoir abattoir, String type) {
        return ended.stream()
                .filter(tour -> tour.abattoir().id().equals(abattoir.id()))
                .mapToLong(tour -> tour.headsOf(type))
                .sum();
    }

    StockOutlook outlook(Abattoir abattoir, String type) {
        return outlooks.getOrDefault(List.of(abattoir.id(), type), StockOutlook.OPEN);
    }

    /** Returns, as a function of the moment, the heads that the tours under way can have added by then. */
    LongUnaryOperator onTheWay(Abattoir abattoir, String type) {
        LineDeliveries committed = present.committed(abattoir, type, tour -> 0);
        long received = received(abattoir, type);
        return moment -> Math.max(0, committed.headsBy(moment) - received);
    }
}
