package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Which order may go with which vehicle, day and abattoir: rules O2 to O4, and the days without a window of rule T2.
 * The search and the screening ask this table, and know none of the rules behind it.
 *
 * <p>For quick tests a tour is summed up in three <em>tour bits</em> of a {@code long}: one for its day, one for its
 * abattoir and one for its vehicle's access class. Where there are more of these than bits, several share a bit.
 */
public final class Compatibility {
    /**
     * A rule that bars vehicles from orders.
     *
     * @param concerns whether it applies to an order at its farm
     * @param test whether it then bars a vehicle
     * @param admitted what a message calls a vehicle that it does not bar
     * @param explanation says why it bars all vehicles, with {@code %s} for the farm's id
     * @param field the field of the problem that sets it
     */
    public record VehicleRule(
            BiPredicate<Farm, Order> concerns, Test test, String admitted, String explanation, String field) {
        /** The condition of a rule. */
        public interface Test {
            boolean bars(Vehicle vehicle, Farm farm, Order order);
        }

        public boolean bars(Vehicle vehicle, Farm farm, Order order) {
            return concerns.test(farm, order) && test.bars(vehicle, farm, order);
        }
    }

    /** A new rule of the kind "this vehicle may not serve that order" is one more entry here. */
    public static final List<VehicleRule> VEHICLE_RULES = List.of(
            new VehicleRule(
                    (farm, order) -> !farm.trailerAccess(),
                    (vehicle, farm, order) -> vehicle.trailer().isPresent(),
                    "vehicle without a trailer",
                    "all have a trailer, and farm %s has no trailer access",
                    "the farm's trailerAccess"),
            new VehicleRule(
                    (farm, order) -> !farm.vehicles().isEmpty(),
                    (vehicle, farm, order) -> !farm.admits(vehicle.id()),
                    "vehicle that its farm admits",
                    "farm %s admits none of those that run",
                    "the farm's vehicles"),
            new VehicleRule(
                    (farm, order) -> !order.vehicles().isEmpty(),
                    (vehicle, farm, order) -> !order.mayGoWith(vehicle.id()),
                    "vehicle on its list",
                    "none of those on its list runs",
                    "the order's vehicles"));

    private static final int BITS_EACH = 21;

    /** The tour bits of all abattoirs. */
    public static final long ABATTOIR_BITS = ((1L << BITS_EACH) - 1) << BITS_EACH;

    /** By order: the tour bits that stand for something it may not go with. */
    public final long[] conflictBits;

    /** By order: the tour bits that stand for nothing it may go with. */
    public final long[] barredBits;

    /** By vehicle: vehicles of one access class are barred from the same orders. */
    final int[] accessClass;

    private final BitSet[] barredOrdersOfClass;
    /** By access class and abattoir: whether one of its vehicles may unload there. */
    private final boolean[][] servesAbattoir;

    private final boolean[][] allowedAbattoirs;
    private final TimeWindows windows;

    Compatibility(Problem problem, OrderData orders, TimeWindows windows) {
        this.windows = windows;
        int[] concerned = IntStream.range(0, orders.count)
                .filter(order -> VEHICLE_RULES.stream()
                        .anyMatch(rule -> rule.concerns().test(orders.farms.get(order), orders.list.get(order))))
                .toArray();
        Map<BitSet, Integer> classes = new LinkedHashMap<>();
        accessClass = problem.vehicles().stream()
                .mapToInt(vehicle ->
                        classes.computeIfAbsent(barredOrders(vehicle, orders, concerned), barred -> classes.size()))
                .toArray();
        barredOrdersOfClass = classes.keySet().toArray(BitSet[]::new);
        servesAbattoir = new boolean[classes.size()][problem.abattoirs().size()];
        for (int vehicle = 0; vehicle < accessClass.length; vehicle++) {
            for (int abattoir = 0; abattoir < problem.abattoirs().size(); abattoir++) {
                servesAbattoir[accessClass[vehicle]][abattoir] |= problem.vehicles()
                        .get(vehicle)
                        .mayUnloadAt(problem.abattoirs().get(abattoir).id());
            }
        }
        allowedAbattoirs = new boolean[orders.count][problem.abattoirs().size()];
        conflictBits = new long[orders.count];
        barredBits = new long[orders.count];
        Arrays.fill(barredBits, -1);
        for (int order = 0; order < orders.count; order++) {
            for (int day = 0; day < problem.days().size(); day++) {
                record(order, bit(0, day), allowsDay(order, day));
            }
            for (int abattoir = 0; abattoir < problem.abattoirs().size(); abattoir++) {
                allowedAbattoirs[order][abattoir] =
                        accepts(problem.abattoirs().get(abattoir), orders.list.get(order), orders);
                record(order, bit(1, abattoir), allowedAbattoirs[order][abattoir]);
            }
            for (int access = 0; access < classes.size(); access++) {
                record(order, bit(2, access), !barredOrdersOfClass[access].get(order));
            }
        }
    }

    /** Returns whether no rule bars a vehicle from an order at its farm. */
    public static boolean mayServe(Vehicle vehicle, Farm farm, Order order) {
        for (VehicleRule rule : VEHICLE_RULES) {
            if (rule.bars(vehicle, farm, order)) {
                return false;
            }
        }
        return true;
    }

    public boolean allowsVehicle(int order, VehicleData vehicle) {
        return conflictBits[order] == 0 || !barredOrdersOfClass[vehicle.accessClass].get(order);
    }

    public boolean allowsDay(int order, int day) {
        return windows.of(order, day).length > 0;
    }

    public boolean allowsAbattoir(int order, AbattoirData abattoir) {
        return allowedAbattoirs[order][abattoir.number];
    }

    /** Returns whether some vehicle may take an order to an abattoir that accepts it. */
    boolean hasVehicleTo(int order, AbattoirData abattoir) {
        return allowsAbattoir(order, abattoir)
                && IntStream.range(0, servesAbattoir.length)
                        .anyMatch(access ->
                                servesAbattoir[access][abattoir.number] && !barredOrdersOfClass[access].get(order));
    }

    public boolean allows(int order, VehicleData vehicle, int day, AbattoirData abattoir) {
        return conflictBits[order] == 0 || conflicts(order, vehicle, day, abattoir) == 0;
    }

    /** Returns with how many of the three an order may not go. */
    public int conflicts(int order, VehicleData vehicle, int day, AbattoirData abattoir) {
        return (allowsVehicle(order, vehicle) ? 0 : 1)
                + (allowsDay(order, day) ? 0 : 1)
                + (allowsAbattoir(order, abattoir) ? 0 : 1);
    }

    public static long tourBits(VehicleData vehicle, int day, AbattoirData abattoir) {
        return bit(0, day) | abattoirBit(abattoir) | bit(2, vehicle.accessClass);
    }

    public static long abattoirBit(AbattoirData abattoir) {
        return bit(1, abattoir.number);
    }

    private static long bit(int group, int number) {
        return 1L << (group * BITS_EACH + number % BITS_EACH);
    }

    private void record(int order, long bit, boolean allowed) {
        conflictBits[order] |= allowed ? 0 : bit;
        barredBits[order] &= allowed ? ~bit : -1;
    }

    private static BitSet barredOrders(Vehicle vehicle, OrderData orders, int[] concerned) {
        BitSet barred = new BitSet();
        for (int order : concerned) {
            if (!mayServe(vehicle, orders.farms.get(order), orders.list.get(order))) {
                barred.set(order);
            }
        }
        return barred;
    }

    private static boolean accepts(Abattoir abattoir, Order order, OrderData orders) {
        return order.mayGoTo(abattoir.id())
                && order.animals().stream()
                        .allMatch(lot -> abattoir.accepts(orders.category(lot).type()));
    }
}
