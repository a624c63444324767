package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds to a problem the stock, the drivers' work and the orders that the plan of the one before leaves. */
public final class CarryOver {
    private final ProblemIndex index;
    private final ProblemIndex next;
    private final Plan plan;
    private final List<TimedTour> tours;
    private final LocalDate firstDate;

    public CarryOver(Problem problem, Plan plan, Problem next) {
        PlainEvaluator evaluator = new PlainEvaluator(problem);
        index = evaluator.index;
        this.next = new ProblemIndex(next);
        this.plan = plan;
        tours = evaluator.timedTours(plan);
        firstDate = next.days().get(0).date();
        LocalDate lastDate = problem.days().get(problem.days().size() - 1).date();
        if (!firstDate.isAfter(lastDate)) {
            throw error("days", "the next problem begins on " + firstDate + ", and this one ends on " + lastDate + ".");
        }
        plan.tours().stream()
                .flatMap(tour -> index.unknownIds(tour).stream())
                .findFirst()
                .ifPresent(id -> {
                    throw error("tours", id.message() + ". Is it the right plan?");
                });
    }

    private static InvalidInputException error(String field, String message) {
        return new InvalidInputException(List.of(InputError.of(field, field, message)));
    }

    public Problem problem() {
        List<Abattoir> ended = new ReportedSlaughter(index.problem(), plan).abattoirs;
        List<Order> orders = PlainEvaluator.unassignedOrders(index.problem(), plan.tours()).stream()
                .filter(this::isNew)
                .map(this::carried)
                .toList();
        return next.problem().toBuilder()
                .abattoirs(next.problem().abattoirs().stream()
                        .map(abattoir -> withStock(abattoir, ended))
                        .toList())
                .vehicles(next.problem().vehicles().stream().map(this::withWork).toList())
                .addAllOrders(orders)
                .addAllFarms(orders.stream()
                        .map(index::farm)
                        .distinct()
                        .filter(farm -> !next.farms().containsKey(farm.id()))
                        .map(farm -> farm.toBuilder()
                                .vehicles(
                                        stillAllowed("farm " + farm.id(), "vehicles", farm.vehicles(), next.vehicles()))
                                .build())
                        .toList())
                .categories(Stream.concat(
                                next.problem().categories().stream(),
                                orders.stream()
                                        .flatMap(order -> order.animals().stream())
                                        .map(index::category)
                                        .distinct()
                                        .filter(category -> !next.categories().containsKey(category.id())))
                        .toList())
                .build();
    }

    private Abattoir withStock(Abattoir abattoir, List<Abattoir> ended) {
        Map<String, Lairage> lairages = new TreeMap<>(abattoir.lairage());
        for (Abattoir before : ended) {
            if (before.id().equals(abattoir.id())) {
                before.lairage().forEach((type, old) -> {
                    long received = LineDeliveries.of(index.toursTo(before, plan.tours()), type)
                            .headsBy(DueCurve.NEVER);
                    int stock = (int) Math.max(
                            0,
                            old.initialStock()
                                    + received
                                    - DueCurve.of(before, type).total());
                    if (lairages.computeIfPresent(
                                            type,
                                            (key, own) -> own.toBuilder()
                                                    .initialStock(stock)
                                                    .build())
                                    == null
                            && stock > 0) {
                        throw error(
                                "abattoirs",
                                abattoir.id() + " has " + stock + " " + type
                                        + " in stock, and no lairage for them in the next problem.");
                    }
                });
            }
        }
        return abattoir.toBuilder().lairage(lairages).build();
    }

    private Vehicle withWork(Vehicle vehicle) {
        Vehicle before = index.vehicles().get(vehicle.id());
        if (before == null) {
            return vehicle;
        }
        List<TimedTour> own = tours.stream()
                .filter(tour -> tour.tour().vehicle().id().equals(vehicle.id()))
                .toList();
        LocalDate monday = Units.mondayOf(firstDate);
        long driven = own.stream()
                .filter(tour -> !tour.tour().date().isBefore(monday))
                .mapToLong(TimedTour::drivingSeconds)
                .sum();
        return vehicle.toBuilder()
                .previousDayEnd(own.stream()
                        .map(tour -> EpochSeconds.at(tour.end()))
                        .max(Comparator.naturalOrder())
                        .or(before::previousDayEnd))
                .weekDriven(
                        Duration.ofSeconds(driven + ProblemIndex.drivenBeforeHorizon(index.problem(), before, monday)))
                .build();
    }

    private Order carried(Order order) {
        return order.toBuilder()
                .windows(order.windows().stream()
                        .filter(window -> window.to().isAfter(firstDate.atStartOfDay()))
                        .toList())
                .vehicles(stillAllowed("order " + order.id(), "vehicles", order.vehicles(), next.vehicles()))
                .abattoirs(stillAllowed("order " + order.id(), "abattoirs", order.abattoirs(), next.abattoirs()))
                .build();
    }

    /** An empty list allows all, so a list must not become empty. */
    private static List<String> stillAllowed(String owner, String field, List<String> ids, Map<String, ?> known) {
        List<String> left = ids.stream().filter(known::containsKey).toList();
        if (left.isEmpty() && !ids.isEmpty()) {
            throw error(
                    field,
                    owner + " is carried over and allows only " + String.join(", ", ids)
                            + ", which the next problem lacks. Add the order and its farm to the next problem.");
        }
        return left;
    }

    /** An order that the next problem has already is not added again. */
    private boolean isNew(Order order) {
        Order same = next.orders().get(order.id());
        if (same != null && !(same.farm().equals(order.farm()) && same.animals().equals(order.animals()))) {
            throw error(
                    "orders",
                    "order " + order.id() + " is left out, and the next problem has another of that id. Rename one.");
        }
        return same == null;
    }
}
