package io.github.lcpsolver.core.rules.packing;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.problem.Lot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds orders to a vehicle whose animals stay in their pens. It searches depth first over the pen that takes as many as
 * it can of the next lot, within a limit, and so may miss a fit. With rear loading only the last pen behind each door
 * takes more.
 */
public final class TopUpPacker {
    private static final int MAX_STEPS = 2_000;

    private final AnimalKinds animals;
    private final VehicleBody body;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Pen> planned;
    private final int[] plannedOrders;
    private final int carried;

    private int steps;

    /** Some animals of one lot of an order. */
    private record Part(int order, int lot, int heads) {}

    /** A pen with the sums of its parts. */
    private record Deck(
            int section, List<Part> parts, int group, int herdState, long area, int height, boolean isAlone) {}

    /**
     * @param planned the pens of the tour as it was planned
     * @param plannedOrders its orders, of which the first {@code carried} are on board
     */
    public TopUpPacker(AnimalKinds animals, VehicleBody body, List<Pen> planned, int[] plannedOrders, int carried) {
        this.animals = animals;
        this.body = body;
        this.planned = planned;
        this.plannedOrders = plannedOrders;
        this.carried = carried;
        Arrays.stream(plannedOrders)
                .forEach(order -> numbers.put(animals.orders.get(order).id(), order));
    }

    /** Returns the pens for the first {@code size} orders, which begin with those on board, if it finds any. */
    public Optional<List<Pen>> pack(int[] orders, int size) {
        int asPlanned = Arrays.mismatch(orders, 0, size, plannedOrders, 0, plannedOrders.length);
        Optional<List<Pen>> pens = pack(orders, size, asPlanned < 0 ? size : Math.max(carried, asPlanned));
        return pens.isPresent() ? pens : pack(orders, size, carried);
    }

    /** The first so many orders keep their planned pens, unless their animals have changed. */
    private Optional<List<Pen>> pack(int[] orders, int size, int keeping) {
        Set<Integer> kept = Arrays.stream(orders, 0, Math.min(size, keeping))
                .filter(this::hasItsPens)
                .boxed()
                .collect(Collectors.toSet());
        List<Deck> decks = new ArrayList<>();
        for (Pen pen : planned) {
            Deck deck = emptyDeck(pen.section() - 1);
            for (Part part :
                    parts(pen).filter(own -> kept.contains(own.order())).toList()) {
                deck = with(deck, part);
            }
            if (!deck.parts().isEmpty()) {
                decks.add(deck);
            }
        }
        List<Part> waiting = Arrays.stream(orders, 0, size)
                .filter(order -> !kept.contains(order))
                .boxed()
                .flatMap(order -> IntStream.range(0, animals.lotCount[order].length)
                        .mapToObj(lot -> new Part(order, lot, animals.lotCount[order][lot])))
                .sorted(Comparator.comparingInt(
                        part -> body.rearLoading ? 0 : -kindOf(part).height()))
                .toList();
        steps = 0;
        return load(decks, waiting, 0, 0) ? Optional.of(pens(decks)) : Optional.empty();
    }

    /** Equal lots of one order are not told apart in a pen, so all count as the first. */
    private Stream<Part> parts(Pen pen) {
        return pen.animals().stream()
                .filter(penned ->
                        numbers.containsKey(penned.order()) && pen.section() >= 1 && pen.section() <= body.sections)
                .map(penned -> {
                    int order = requireNonNull(numbers.get(penned.order()));
                    return new Part(
                            order, firstLike(order, penned.lot()), penned.lot().count());
                });
    }

    private int firstLike(int order, Lot lot) {
        List<Lot> lots = animals.orders.get(order).animals();
        return IntStream.range(0, lots.size())
                .filter(i -> lots.get(i).category().equals(lot.category())
                        && lots.get(i).horns() == lot.horns())
                .findFirst()
                .orElse(-1);
    }

    private boolean hasItsPens(int order) {
        Map<Integer, Long> balance = new HashMap<>();
        animals.orders
                .get(order)
                .animals()
                .forEach(lot -> balance.merge(firstLike(order, lot), (long) lot.count(), Long::sum));
        planned.stream()
                .flatMap(this::parts)
                .filter(part -> part.order() == order)
                .forEach(part -> balance.merge(part.lot(), (long) -part.heads(), Long::sum));
        return balance.values().stream().allMatch(heads -> heads == 0);
    }

    /** Loads the waiting lots from one on, of which so many heads have pens. On failure the decks are as they were. */
    private boolean load(List<Deck> decks, List<Part> waiting, int next, int loaded) {
        if (next == waiting.size()) {
            return true;
        }
        Part lot = waiting.get(next);
        int existing = decks.size();
        for (int option = 0; option < existing + body.sections && steps < MAX_STEPS; option++) {
            boolean isNew = option >= existing;
            Deck deck = isNew ? emptyDeck(option - existing) : decks.get(option);
            int heads = Math.min(lot.heads() - loaded, room(deck, kindOf(lot)));
            if (heads > 0) {
                List<Deck> before = List.copyOf(decks);
                int at = isNew
                        ? (int) decks.stream()
                                .filter(other -> other.section() <= deck.section())
                                .count()
                        : option;
                if (!isNew) {
                    decks.remove(at);
                }
                decks.add(at, with(deck, new Part(lot.order(), lot.lot(), heads)));
                boolean isDone = loaded + heads == lot.heads();
                steps++;
                if (isAllowed(decks, at)
                        && load(decks, waiting, isDone ? next + 1 : next, isDone ? 0 : loaded + heads)) {
                    return true;
                }
                decks.clear();
                decks.addAll(before);
            }
        }
        return false;
    }

    private int room(Deck deck, AnimalKinds.Kind kind) {
        boolean mixes = deck.parts().isEmpty() || (deck.group() == kind.group() && kind.mayJoin(deck.herdState()));
        return mixes ? (int) ((kind.usableArea(body.area[deck.section()]) - deck.area()) / kind.area()) : 0;
    }

    /** Rules L4 and L6, for the pen that has just been given animals. */
    private boolean isAllowed(List<Deck> decks, int at) {
        int section = decks.get(at).section();
        List<Deck> stack =
                decks.stream().filter(deck -> deck.section() == section).toList();
        boolean isLastOfDoor = at + 1 == decks.size()
                || (section < body.lorrySections && decks.get(at + 1).section() >= body.lorrySections);
        boolean isInOrder = stack.size() == 1
                || stack.get(stack.size() - 2).height()
                        <= stack.get(stack.size() - 1).height();
        return stack.size() <= body.tiers[section]
                && stack.stream().mapToLong(Deck::height).sum() <= body.height[section]
                && (stack.size() == 1 || stack.stream().noneMatch(Deck::isAlone))
                && (!body.rearLoading || (isLastOfDoor && isInOrder));
    }

    private static Deck emptyDeck(int section) {
        return new Deck(section, List.of(), -1, AnimalKinds.EMPTY_PEN, 0, 0, false);
    }

    private Deck with(Deck deck, Part part) {
        AnimalKinds.Kind kind = kindOf(part);
        return new Deck(
                deck.section(),
                Stream.concat(deck.parts().stream(), Stream.of(part)).toList(),
                kind.group(),
                kind.join(deck.herdState()),
                deck.area() + (long) part.heads() * kind.area(),
                Math.max(deck.height(), kind.height()),
                deck.isAlone() || kind.fullHeight());
    }

    private AnimalKinds.Kind kindOf(Part part) {
        return animals.kinds[animals.lotKind[part.order()][part.lot()]];
    }

    private List<Pen> pens(List<Deck> decks) {
        return decks.stream()
                .sorted(Comparator.comparingInt(Deck::section).thenComparingInt(Deck::height))
                .map(deck -> Pen.of(
                        deck.section() + 1,
                        deck.parts().stream()
                                .map(part -> animals.penned(part.order(), part.lot(), part.heads()))
                                .toList()))
                .toList();
    }
}
