package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.packing.DepthFirstPacker;
import io.github.lcpsolver.core.packing.FitVerdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which lorries can take an order on its own, and why none can. */
final class VehicleFitScreening {

    private final OrderData orders;
    private final DepthFirstPacker packer;
    private final List<VehicleData> running;
    private final String whyNoneRuns;

    VehicleFitScreening(Instance instance) {

        orders = instance.orders;
        packer = new DepthFirstPacker(orders.animals);
        running = Arrays.stream(instance.shiftLorry).distinct().toList();
        whyNoneRuns = IntStream.range(0, instance.days).anyMatch(instance::isOver)
                ? "none runs on a day that is left."
                : instance.lorries.stream().allMatch(lorry -> lorry.maxTours == 0)
                        ? "the problem lists none with a maxTours of 1 or more."
                        : "none runs on one of the problem's days on which an abattoir is open.";
    }

    List<VehicleData> lorriesFor(int order) {
        Map<Integer, Boolean> fitsKind = new HashMap<>();
        return callers(order).stream()
                .filter(lorry -> fitsKind.computeIfAbsent(lorry.kind, kind -> headsTaken(order, lorry) == heads(order)))
                .toList();
    }

    Unassigned whyNone(int order) {
        Order source = orders.list.get(order);
        String name = "Order " + source.id();
        List<VehicleData> callers = callers(order);
        if (callers.isEmpty()) {
            String cause = running.isEmpty()
                    ? whyNoneRuns
                    : "all have a trailer, and farm " + source.farm() + " has no trailer access.";
            return Unassigned.of(source.id(), Reason.NO_VEHICLE, name + " has no vehicle: " + cause);
        }
        String fleet = callers.size() < running.size() ? "vehicle without a trailer" : "vehicle";
        Category tallest = source.animals().stream()
                .map(orders::category)
                .max(Comparator.comparingInt(Category::heightCm))
                .orElseThrow();
        int headroom = callers.stream()
                .flatMap(lorry -> lorry.source.allSections().stream())
                .mapToInt(Section::heightCm)
                .max()
                .orElseThrow();
        if (tallest.heightCm() > headroom) {
            return Unassigned.of(
                    source.id(),
                    Reason.TOO_TALL,
                    name + " is too tall: " + tallest.id() + " needs " + tallest.heightCm() + " cm, and no " + fleet
                            + " has more than " + headroom + ". Heights are in cm.");
        }
        return Unassigned.of(source.id(), Reason.TOO_BIG, name + tooBig(order, callers, fleet));
    }

    private String tooBig(int order, List<VehicleData> callers, String fleet) {
        Set<Integer> kinds = new HashSet<>();
        VehicleData largest = callers.stream()
                .filter(lorry -> kinds.add(lorry.kind))
                .max(Comparator.comparingLong(lorry -> headsTaken(order, lorry)))
                .orElseThrow();
        long taken = headsTaken(order, largest);
        List<Lot> lots = orders.list.get(order).animals();
        String load =
                lots.stream().map(lot -> lot.count() + " " + lot.category()).collect(Collectors.joining(", "))
                        + ", " + Units.area(orders.floor[order])
                        + (orders.weightKg[order] > largest.payloadKg ? ", " + orders.weightKg[order] + " kg" : "");
        String cure = taken == 0
                ? "none takes even one of them. Check the areas, which are in m², and the weights."
                : "the largest, " + largest.source.id() + ", takes " + (lots.size() > 1 ? "about " : "") + taken
                        + ". Split it in " + ((heads(order) - 1) / taken + 1) + ".";
        return " (" + load + ") is too big for any " + fleet + ": " + cure;
    }

    private List<VehicleData> callers(int order) {
        return running.stream()
                .filter(lorry -> !(lorry.hasTrailer && orders.narrow[order]))
                .toList();
    }

    private long heads(int order) {
        return Arrays.stream(orders.heads[order]).asLongStream().sum();
    }

    /** Returns all heads unless it is proven that they do not fit, and then an estimate of how many do. */
    private long headsTaken(int order, VehicleData lorry) {
        long heads = heads(order);
        boolean penned = packer.pack(lorry.body, new int[] {order}, 1, DepthFirstPacker.THOROUGH) != FitVerdict.NO;
        long byFloor = penned ? heads : heads - packer.headsLeftOver();
        if (orders.weightKg[order] <= lorry.payloadKg) {
            return byFloor;
        }
        return Math.min(byFloor, heads * lorry.payloadKg / orders.weightKg[order]);
    }
}
