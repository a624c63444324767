package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.Units;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports every error that makes a problem malformed. It does not check whether a valid plan exists. */
final class ProblemValidator {
    private static final int UNBOUNDED = Integer.MAX_VALUE;

    private final Problem problem;
    private final Map<String, Place> places = new HashMap<>();
    private final Set<String> categoryIds;
    private final Set<String> farmIds;
    private final Set<String> abattoirIds;
    private final Set<String> vehicleIds;
    private final Set<LocalDate> dates;

    ProblemValidator(Problem problem) {
        this.problem = problem;
        categoryIds = new LinkedHashSet<>(ids(problem.categories(), Category::id));
        farmIds = new LinkedHashSet<>(ids(problem.farms(), Farm::id));
        abattoirIds = new LinkedHashSet<>(ids(problem.abattoirs(), Abattoir::id));
        vehicleIds = new LinkedHashSet<>(ids(problem.vehicles(), Vehicle::id));
        dates = problem.days().stream().map(CollectionDay::date).collect(Collectors.toSet());
    }

    void validate() {
        ValidationContext at = new ValidationContext();
        if (!checkSizes(at)) {
            at.throwIfErrors();
        }
        at.checkDuration("maxRideMinutes", problem.maxRide());
        at.checkDuration("maxWaitMinutes", problem.maxWait());
        at.field("objective").checkRange("perKm", problem.objective().perKm(), 0, Limits.COST);
        at.field("objective").checkRange("perHour", problem.objective().perHour(), 0, Limits.COST);
        at.field("objective").checkRange("perDutyHour", problem.objective().perDutyHour(), 0, Limits.COST);
        at.field("objective").checkRange("perTour", problem.objective().perTour(), 0, Limits.COST);
        at.field("objective").checkRange("perHeadChanged", problem.objective().perHeadChanged(), 0, Limits.COST);
        checkTravel(at.field("travel"));
        at.checkAscendingDates(
                "days", problem.days().stream().map(CollectionDay::date).toList());
        at.forEachItem(
                "days", problem.days(), (day, value) -> day.checkTimeOfDay("firstDeparture", value.firstDeparture()));
        checkItems(at, "categories", "category", problem.categories(), Category::id, this::checkCategory);
        checkItems(at, "abattoirs", "abattoir", problem.abattoirs(), Abattoir::id, this::checkAbattoir);
        checkItems(at, "vehicles", "vehicle", problem.vehicles(), Vehicle::id, this::checkVehicle);
        checkItems(at, "farms", "farm", problem.farms(), Farm::id, this::checkFarm);
        checkItems(at, "orders", "order", problem.orders(), Order::id, this::checkOrder);
        checkTotals(at);
        at.throwIfErrors();
    }

    private static <T> List<String> ids(List<T> items, Function<T, String> id) {
        return items.stream().map(id).toList();
    }

    private static <T> void checkItems(
            ValidationContext at,
            String list,
            String kind,
            List<T> items,
            Function<T, String> id,
            BiConsumer<ValidationContext, T> check) {
        at.checkUniqueIds(list, ids(items, id), ".id");
        at.forEachItem(list, items, (item, value) -> check.accept(item.identifiedAs(kind, id.apply(value)), value));
    }

    private boolean checkSizes(ValidationContext at) {
        return Stream.of(
                        at.checkSize("days", problem.days(), 0, Limits.DAYS),
                        at.checkSize("categories", problem.categories(), 0, Limits.CATEGORIES),
                        at.checkSize("abattoirs", problem.abattoirs(), 1, Limits.ABATTOIRS),
                        at.checkSize("vehicles", problem.vehicles(), 0, Limits.VEHICLES),
                        at.checkSize("farms", problem.farms(), 0, Limits.ORDERS),
                        at.checkSize("orders", problem.orders(), 0, Limits.ORDERS))
                .allMatch(within -> within);
    }

    private void checkTotals(ValidationContext at) {
        long heads = problem.orders().stream()
                .flatMap(order -> order.animals().stream())
                .mapToLong(Lot::count)
                .sum();
        at.field("orders")
                .require(heads <= Limits.HEADS, "hold " + heads + " animals. The limit is " + Limits.HEADS + ".");
        long tours = 0;
        for (Vehicle vehicle : problem.vehicles()) {
            long days = vehicle.days().map(List::size).orElse(dates.size());
            tours += days * Math.min(vehicle.maxTours(), problem.orders().size());
        }
        at.field("vehicles")
                .require(
                        tours <= Limits.TOURS,
                        "could drive " + tours + " tours. The limit is " + Limits.TOURS + ": lower maxTours.");
    }

    private void checkTravel(ValidationContext at) {
        if (problem.travel() instanceof EstimatedTravel estimate) {
            at.checkRange("detourFactor", estimate.detourFactor(), 0.01, 100);
            at.checkRange("speedKmh", estimate.speedKmh(), 0.01, 1e6);
        } else if (problem.travel() instanceof TravelMatrix matrix
                && at.checkSize("places", matrix.places(), 0, Limits.PLACES)) {
            matrix.validate(at);
        }
    }

    private void checkPlace(ValidationContext at, Place place) {
        place.coordinates().ifPresent(position -> {
            boolean swapped = Math.abs(position.lat()) > 90 && Math.abs(position.lat()) <= 180;
            if (at.field("lat")
                    .require(
                            !swapped,
                            Units.formatNumber(position.lat()) + " is no latitude. Are lat and lon swapped?")) {
                at.checkRange("lat", position.lat(), -90, 90);
            }
            at.checkRange("lon", position.lon(), -180, 180);
            Place same = places.putIfAbsent(place.id(), place);
            if (same != null && !same.equals(place) && !place.id().isBlank()) {
                at.field("id").addError("is also the id of the place " + same + ". One id is one place: rename one.");
            }
        });
        if (problem.travel() instanceof TravelMatrix matrix) {
            if (matrix.rowOf(place.id()) < 0) {
                at.field("id")
                        .addError("\"" + place.id() + "\" is not in travel.places. Add it, with a row and a column.");
            }
        } else {
            at.field("lat")
                    .require(place.coordinates().isPresent(), "is missing. Give lat and lon, or a travel matrix.");
        }
    }

    private void checkCategory(ValidationContext at, Category category) {
        at.field("type").require(!category.type().isBlank(), "is empty. Name the species, such as \"bovine\".");
        at.checkRange("area", category.areaM2(), 0.0001, 100_000);
        at.checkRange("height", category.heightCm(), 1, 100_000);
        at.checkRange("weight", category.weightKg(), 0, UNBOUNDED);
        at.checkDuration("loadSeconds", category.loadTime());
        at.checkDuration("unloadSeconds", category.unloadTime());
        category.maxRide().ifPresent(limit -> at.checkDuration("maxRideMinutes", limit));
        at.checkRange("rideCostPerHour", category.rideCostPerHour(), 0, Limits.COST);
        at.checkRange("overnightCost", category.overnightCost(), 0, Limits.COST);
    }

    private void checkAbattoir(ValidationContext at, Abattoir abattoir) {
        checkPlace(at, abattoir.place());
        abattoir.ramps().ifPresent(ramps -> at.checkRange("ramps", ramps, 1, UNBOUNDED));
        abattoir.washBays().ifPresent(bays -> at.checkRange("washBays", bays, 1, UNBOUNDED));
        at.checkDuration("unloadMinutes", abattoir.unloadTime());
        at.checkDuration("washMinutes", abattoir.washTime());
        at.checkSize("lairage", abattoir.lairage().keySet(), 0, Limits.CATEGORIES);
        abattoir.lairage().forEach((type, lairage) -> {
            ValidationContext here = at.field("lairage").field(type);
            lairage.capacity().ifPresent(capacity -> here.checkRange("capacity", capacity, 0, UNBOUNDED));
            here.checkRange("safetyStock", lairage.safetyStock(), 0, Limits.HEADS);
            here.checkRange("initialStock", lairage.initialStock(), 0, Limits.HEADS);
            here.checkRange("finalStock", lairage.finalStock(), 0, UNBOUNDED);
            lairage.maxLineWait().ifPresent(limit -> here.checkDuration("maxLineWaitMinutes", limit));
            lairage.maxStay().ifPresent(limit -> here.checkDuration("maxStayMinutes", limit));
        });
        if (at.checkSize("days", abattoir.days(), 0, Limits.DAYS)) {
            at.checkAscendingDates(
                    "days", abattoir.days().stream().map(OpeningDay::date).toList());
            at.forEachItem(
                    "days",
                    abattoir.days(),
                    (day, value) ->
                            checkOpeningDay(day, value, abattoir.lairage().keySet()));
        }
    }

    private static void checkOpeningDay(ValidationContext at, OpeningDay day, Set<String> types) {
        at.checkTimeOfDay("opens", day.opens());
        at.checkTimeOfDay("lastArrival", day.lastArrival());
        at.checkSize("periods", day.periods(), 0, Limits.PERIODS);
        LocalTime begins = day.opens();
        for (int i = 0; i < day.periods().size(); i++) {
            ValidationContext here = at.field("periods").item(i);
            SlaughterPeriod period = day.periods().get(i);
            here.checkTimeOfDay("ends", period.ends());
            here.field("ends")
                    .require(
                            period.ends().isAfter(begins),
                            Units.formatTimeOfDay(period.ends()) + " is not after the period's start, "
                                    + Units.formatTimeOfDay(begins) + ". List the periods in order, after opens.");
            begins = period.ends();
            period.slaughter().forEach((type, heads) -> {
                here.field("slaughter").checkRange(type, heads, 0, Limits.HEADS);
                if (heads > 0 && !types.isEmpty()) {
                    here.field("slaughter").field(type).checkKnownId("type", type, types, "Add it to the lairage.");
                }
            });
            period.ranges()
                    .forEach((type, range) -> checkHeadRange(here.field("range").field(type), type, period, types));
        }
    }

    private static void checkHeadRange(ValidationContext at, String type, SlaughterPeriod period, Set<String> types) {
        HeadRange range = period.rangeOf(type);
        String planned = " the planned count of " + period.planned(type) + ". A range must hold that count.";
        at.checkKnownId("type", type, types, "A range needs a lairage for its type.");
        at.checkRange("min", range.min(), 0, Limits.HEADS);
        at.checkRange("max", range.max(), 0, Limits.HEADS);
        at.field("min")
                .require(
                        range.min() <= period.planned(type) || period.planned(type) < 0,
                        range.min() + " is above" + planned);
        at.field("max")
                .require(range.max() >= period.planned(type) || range.max() < 0, range.max() + " is below" + planned);
    }

    private void checkVehicle(ValidationContext at, Vehicle vehicle) {
        vehicle.home().ifPresent(home -> {
            at.field("home").field("id").require(!home.id().isBlank(), "is empty. Give the home an id.");
            checkPlace(at.field("home"), home);
        });
        checkSections(at, vehicle.sections());
        vehicle.trailer().ifPresent(trailer -> {
            checkSections(at.field("trailer"), trailer.sections());
            at.field("trailer").checkDuration("stopMinutes", trailer.stopTime());
            at.field("trailer").checkDuration("unloadMinutes", trailer.unloadTime());
        });
        vehicle.payloadKg().ifPresent(payload -> at.checkRange("payload", payload, 0, UNBOUNDED));
        at.checkRange("maxTours", vehicle.maxTours(), 0, UNBOUNDED);
        vehicle.maxDuty().ifPresent(limit -> at.checkDuration("maxDutyMinutes", limit));
        vehicle.maxDriving().ifPresent(limit -> at.checkDuration("maxDrivingMinutes", limit));
        at.checkRange("costFactor", vehicle.costFactor(), 0, Limits.COST);
        vehicle.driver().ifPresent(driver -> {
            at.field("driver").checkDuration("driveMinutes", driver.maxDrive());
            at.field("driver").checkDuration("breakMinutes", driver.minBreak());
            at.field("driver").checkDuration("restMinutes", driver.minRest());
        });
        vehicle.days().ifPresent(days -> {
            at.checkSize("days", days, 1, Limits.DAYS);
            at.forEachItem("days", days, this::checkIsADay);
        });
        vehicle.maxWeekDriving().ifPresent(limit -> at.checkDuration("maxWeekDrivingMinutes", limit));
        vehicle.previousDayEnd().ifPresent(end -> at.checkDateTime("previousDayEnd", end));
        at.checkDuration("weekDrivenMinutes", vehicle.weekDriven());
        at.checkRange("costPerDay", vehicle.costPerDay(), 0, Limits.COST);
        at.checkRange("timeFactor", vehicle.timeFactor(), 0.1, 10);
        double thousandths = vehicle.timeFactor() * 1000;
        at.field("timeFactor")
                .require(
                        !(Math.abs(thousandths - Math.rint(thousandths)) > 1e-6),
                        Units.formatNumber(vehicle.timeFactor()) + " has more than three decimals. Round it.");
        checkKnownIds(at, "abattoir", vehicle.abattoirs(), abattoirIds);
        Set<LocalDate> seen = new HashSet<>();
        at.forEachItem("hours", vehicle.hours(), (here, hours) -> checkHours(here, hours, seen));
    }

    private void checkIsADay(ValidationContext at, LocalDate date) {
        at.require(dates.contains(date), date + " is not one of the problem's days. Add it there, or remove it here.");
    }

    private void checkHours(ValidationContext at, WorkingHours hours, Set<LocalDate> seen) {
        checkIsADay(at.field("date"), hours.date());
        at.field("date").require(seen.add(hours.date()), hours.date() + " has hours already. Give each date once.");
        at.checkTimeOfDay("from", hours.from());
        at.checkTimeOfDay("to", hours.to());
        at.field("to")
                .require(
                        !hours.to().isBefore(hours.from()),
                        "the hours end at " + Units.formatTimeOfDay(hours.to()) + ", before they begin at "
                                + Units.formatTimeOfDay(hours.from())
                                + ". Swap or correct the two, and write 24:00 for the end of the day.");
    }

    /** Checks a list such as "vehicles", which is named for the kind of its ids. */
    private static void checkKnownIds(ValidationContext at, String kind, List<String> ids, Set<String> known) {
        at.forEachItem(
                kind + "s", ids, (here, id) -> here.checkKnownId(kind, id, known, "Add it to the " + kind + "s."));
    }

    private static void checkSections(ValidationContext at, List<Section> sections) {
        at.checkSize("sections", sections, 1, Limits.SECTIONS);
        at.forEachItem("sections", sections, (here, section) -> {
            here.checkRange("area", section.areaM2(), 0.0001, 100_000);
            here.checkRange("height", section.heightCm(), 1, 100_000);
            here.checkRange("tiers", section.tiers(), 1, Limits.TIERS);
        });
    }

    private void checkFarm(ValidationContext at, Farm farm) {
        checkPlace(at, farm.place());
        at.checkDuration("stopMinutes", farm.stopTime());
        farm.zone()
                .filter(String::isBlank)
                .ifPresent(blank -> at.field("zone").addError("it is empty. Name the zone, or leave the field out."));
        checkKnownIds(at, "vehicle", farm.vehicles(), vehicleIds);
    }

    private void checkOrder(ValidationContext at, Order order) {
        at.field("farm").checkKnownId("farm", order.farm(), farmIds, "Add it to the farms.");
        at.checkSize("animals", order.animals(), 1, Limits.CATEGORIES);
        at.forEachItem("animals", order.animals(), (here, lot) -> {
            here.field("category").checkKnownId("category", lot.category(), categoryIds, "Add it to the categories.");
            here.checkRange("count", lot.count(), 1, Limits.HEADS_IN_LOT);
        });
        at.checkSize("windows", order.windows(), 0, Limits.WINDOWS);
        at.forEachItem("windows", order.windows(), ProblemValidator::checkWindow);
        checkKnownIds(at, "abattoir", order.abattoirs(), abattoirIds);
        checkKnownIds(at, "vehicle", order.vehicles(), vehicleIds);
        order.skipCost().ifPresent(cost -> at.checkRange("skipCost", cost, 0, Limits.COST));
    }

    private static void checkWindow(ValidationContext at, Window window) {
        at.checkDateTime("from", window.from());
        at.checkDateTime("to", window.to());
        if (window.to().isBefore(window.from())) {
            at.field("to")
                    .addError("the window ends at " + window.to() + ", before it starts at " + window.from()
                            + ". Swap or correct the two.");
        }
    }
}
