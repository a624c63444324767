package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.io.json.Document;
import io.github.lcpsolver.io.json.Node;
import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code lcp-problem/1}. It checks the form; what the values mean is checked when the problem is built. */
public final class ProblemReader {
    private static final double MOST_MOVED_METRES = 100;

    private ProblemReader() {}

    public static Problem read(Document document) {
        Node root = document.root();
        Node format = root.get("format");
        Spellings.checkFormat(document, format, Spellings.PROBLEM_FORMAT);
        if (!format.isPresent()) {
            format.wanted('"' + Spellings.PROBLEM_FORMAT + '"', "");
        }
        Problem.Builder problem = Problem.builder();
        root.get("name").ifPresent(node -> problem.name(node.text()));
        root.get("note").ifPresent(node -> problem.note(node.text()));
        root.get("maxRideMinutes").ifPresent(node -> problem.maxRide(Spellings.minutes(node)));
        root.get("maxWaitMinutes").ifPresent(node -> problem.maxWait(Spellings.minutes(node)));
        root.get("objective").ifPresent(node -> problem.objective(objective(node)));
        root.get("travel").ifPresent(node -> problem.travel(travel(node)));
        problem.days(root.get("days").list(ProblemReader::day))
                .categories(root.get("categories").list(ProblemReader::category))
                .abattoirs(root.get("abattoirs").list(ProblemReader::abattoir))
                .vehicles(root.get("vehicles").list(ProblemReader::vehicle))
                .farms(root.get("farms").list(ProblemReader::farm))
                .orders(root.get("orders").list(ProblemReader::order));
        return build(root.close(problem), document);
    }

    /** Returns a problem with the farms and orders of a document. */
    public static Problem withOrders(Problem problem, Document document) {
        Node root = document.root();
        Map<String, Place> measured = problem.farms().stream()
                .filter(farm -> problem.travel() instanceof TravelMatrix)
                .collect(Collectors.toMap(Farm::id, Farm::place));
        return build(
                problem.toBuilder()
                        .farms(root.get("farms").list(node -> unmoved(node, measured)))
                        .orders(root.get("orders").list(ProblemReader::order)),
                document);
    }

    /** Another farm under an id of the matrix would get the roads of the old one. */
    private static Farm unmoved(Node node, Map<String, Place> measured) {
        Farm farm = farm(node);
        double moved = Optional.ofNullable(measured.get(farm.id()))
                .flatMap(Place::coordinates)
                .flatMap(old -> farm.place().coordinates().map(old::metresTo))
                .orElse(0.0);
        if (moved > MOST_MOVED_METRES) {
            node.get("lat")
                    .fault("the farm is " + Math.round(moved) + " m from where it was when the problem got its matrix."
                            + " Give these orders to the problem without a matrix, and make a new one.");
        }
        return farm;
    }

    private static Problem build(Problem.Builder builder, Document document) {
        Problem problem;
        try {
            problem = builder.build();
        } catch (InvalidInputException e) {
            Echoes echoes = new Echoes(document.errors());
            e.errors().stream().filter(error -> !echoes.has(error)).forEach(document::add);
            throw document.refusal();
        }
        document.throwIfAny();
        return problem;
    }

    /** The API reads an empty list as no limit, which an empty list in a file is unlikely to mean. */
    private static <T> List<T> someOf(Node node, Function<Node, T> reader, String without) {
        List<T> list = node.list(reader);
        if (node.isEmptyList()) {
            node.fault("is empty. List at least one, or leave it out to allow " + without + ".");
        }
        return list;
    }

    private static Objective objective(Node node) {
        Objective.Builder objective = Objective.builder();
        node.get("perKm").ifPresent(perKm -> objective.perKm(perKm.number()));
        node.get("perHour").ifPresent(perHour -> objective.perHour(perHour.number()));
        node.get("perTour").ifPresent(perTour -> objective.perTour(perTour.number()));
        return node.close(objective.build());
    }

    private static Travel travel(Node node) {
        Node factor = node.get("detourFactor");
        Node speed = node.get("speedKmh");
        Node places = node.get("places");
        Node metres = node.get("metres");
        Node seconds = node.get("seconds");
        if (!places.isPresent() && !metres.isPresent() && !seconds.isPresent()) {
            return node.close(new EstimatedTravel(
                    factor.isPresent() ? factor.number() : EstimatedTravel.DEFAULT.detourFactor(),
                    speed.isPresent() ? speed.number() : EstimatedTravel.DEFAULT.speedKmh()));
        }
        Stream.of(factor, speed)
                .filter(Node::isPresent)
                .forEach(unused -> unused.fault("has no effect beside a matrix. Remove one or the other."));
        return node.close(TravelMatrix.of(
                places.list(Node::text),
                metres.list(Node::row).toArray(int[][]::new),
                seconds.list(Node::row).toArray(int[][]::new)));
    }

    private static CollectionDay day(Node node) {
        return node.close(
                CollectionDay.of(Spellings.date(node.get("date")), Spellings.clock(node.get("firstDeparture"))));
    }

    private static Category category(Node node) {
        Category.Builder category = Category.builder(
                node.id("category"),
                node.get("type").text(),
                node.get("area").number(),
                node.get("height").whole());
        node.get("weight").ifPresent(field -> category.weightKg(field.whole()));
        node.get("fullHeight").ifPresent(field -> category.fullHeight(field.bool()));
        node.get("mixGroup").ifPresent(field -> category.mixGroup(field.text()));
        node.get("separateHerds").ifPresent(field -> category.separateHerds(field.bool()));
        node.get("loadSeconds").ifPresent(field -> category.loadTime(Duration.ofSeconds(field.whole())));
        node.get("unloadSeconds").ifPresent(field -> category.unloadTime(Duration.ofSeconds(field.whole())));
        node.get("maxRideMinutes").ifPresent(field -> category.maxRide(Spellings.minutes(field)));
        node.get("rideCostPerHour").ifPresent(field -> category.rideCostPerHour(field.number()));
        node.get("overnightCost").ifPresent(field -> category.overnightCost(field.number()));
        return node.close(category.build());
    }

    private static Place place(Node node, String kind) {
        String id = node.id(kind);
        Node lat = node.get("lat");
        Node lon = node.get("lon");
        return lat.isPresent() || lon.isPresent() ? Place.of(id, lat.number(), lon.number()) : Place.of(id);
    }

    private static Abattoir abattoir(Node node) {
        Abattoir.Builder abattoir = Abattoir.builder(place(node, "abattoir"));
        node.get("ramps").ifPresent(field -> abattoir.ramps(field.whole()));
        node.get("washBays").ifPresent(field -> abattoir.washBays(field.whole()));
        node.get("unloadMinutes").ifPresent(field -> abattoir.unloadTime(Spellings.minutes(field)));
        node.get("washMinutes").ifPresent(field -> abattoir.washTime(Spellings.minutes(field)));
        node.get("lairage").ifPresent(field -> {
            List<String> types = field.names();
            types.forEach(type -> abattoir.lairage(type, lairage(field.get(type))));
            if (field.close(types).isEmpty()) {
                field.fault("names no type. List the types that are accepted, or leave it out to accept all.");
            }
        });
        return node.close(
                abattoir.days(node.get("days").list(ProblemReader::openingDay)).build());
    }

    private static Lairage lairage(Node node) {
        Lairage.Builder lairage = Lairage.builder();
        node.get("capacity").ifPresent(field -> lairage.capacity(field.whole()));
        node.get("safetyStock").ifPresent(field -> lairage.safetyStock(field.whole()));
        node.get("initialStock").ifPresent(field -> lairage.initialStock(field.whole()));
        node.get("finalStock").ifPresent(field -> lairage.finalStock(field.whole()));
        return node.close(lairage.build());
    }

    private static OpeningDay openingDay(Node node) {
        OpeningDay.Builder day = OpeningDay.builder(
                Spellings.date(node.get("date")),
                Spellings.clock(node.get("opens")),
                Spellings.clock(node.get("lastArrival")));
        node.get("periods").ifPresent(field -> day.periods(field.list(ProblemReader::period)));
        return node.close(day.build());
    }

    private static SlaughterPeriod period(Node node) {
        LocalTime ends = Spellings.clock(node.get("ends"));
        Node slaughter = node.get("slaughter");
        Map<String, Integer> heads = new LinkedHashMap<>();
        slaughter.names().forEach(type -> heads.put(type, slaughter.get(type).whole()));
        return node.close(SlaughterPeriod.of(ends, slaughter.close(heads)));
    }

    private static Vehicle vehicle(Node node) {
        Vehicle.Builder vehicle = Vehicle.builder(node.id("vehicle"));
        node.get("home").ifPresent(field -> vehicle.home(field.close(place(field, "home"))));
        vehicle.sections(node.get("sections").list(ProblemReader::section));
        node.get("trailer").ifPresent(field -> vehicle.trailer(trailer(field)));
        node.get("payload").ifPresent(field -> vehicle.payloadKg(field.whole()));
        node.get("maxTours").ifPresent(field -> vehicle.maxTours(field.whole()));
        node.get("days").ifPresent(field -> vehicle.days(field.list(Spellings::date)));
        node.get("maxDutyMinutes").ifPresent(field -> vehicle.maxDuty(Spellings.minutes(field)));
        node.get("maxDrivingMinutes").ifPresent(field -> vehicle.maxDriving(Spellings.minutes(field)));
        node.get("driver").ifPresent(field -> vehicle.driver(driver(field)));
        node.get("costFactor").ifPresent(field -> vehicle.costFactor(field.number()));
        node.get("rearLoading").ifPresent(field -> vehicle.rearLoading(field.bool()));
        return node.close(vehicle.build());
    }

    private static Driver driver(Node node) {
        return node.close(Driver.builder()
                .maxDrive(Spellings.minutes(node.get("driveMinutes")))
                .minBreak(Spellings.minutes(node.get("breakMinutes")))
                .minRest(Spellings.minutes(node.get("restMinutes")))
                .build());
    }

    private static Trailer trailer(Node node) {
        Trailer.Builder trailer =
                Trailer.builder().sections(node.get("sections").list(ProblemReader::section));
        node.get("stopMinutes").ifPresent(field -> trailer.stopTime(Spellings.minutes(field)));
        node.get("unloadMinutes").ifPresent(field -> trailer.unloadTime(Spellings.minutes(field)));
        return node.close(trailer.build());
    }

    private static Section section(Node node) {
        double area = node.get("area").number();
        int height = node.get("height").whole();
        Node tiers = node.get("tiers");
        return node.close(Section.of(area, height, tiers.isPresent() ? tiers.whole() : 1));
    }

    private static Farm farm(Node node) {
        Farm.Builder farm = Farm.builder(place(node, "farm"));
        node.get("name").ifPresent(field -> farm.name(field.text()));
        node.get("health")
                .ifPresent(field -> farm.health(field.parse(
                        word -> Spellings.constant(word, Health.values()),
                        "\"normal\", \"breeding\" or \"infected\"",
                        Health.NORMAL)));
        node.get("stopMinutes").ifPresent(field -> farm.stopTime(Spellings.minutes(field)));
        node.get("trailerAccess").ifPresent(field -> farm.trailerAccess(field.bool()));
        return node.close(farm.build());
    }

    private static Order order(Node node) {
        Order.Builder order = Order.builder(node.id("order"), node.get("farm").text())
                .animals(node.get("animals").list(lot -> lot.close(Spellings.lot(lot))));
        node.get("windows").ifPresent(field -> order.windows(someOf(field, ProblemReader::window, "any time")));
        node.get("abattoirs").ifPresent(field -> order.abattoirs(someOf(field, Node::text, "all")));
        node.get("skipCost").ifPresent(field -> order.skipCost(field.number()));
        return node.close(order.build());
    }

    private static Window window(Node node) {
        return node.close(new Window(Spellings.moment(node.get("from")), Spellings.moment(node.get("to"))));
    }
}
