package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A problem, or some of its orders, ready for the search. A <em>shift</em> is one lorry on one day. */
public final class Instance {
    public final Problem problem;
    public final Legs legs;
    public final Orders orders;
    public final List<Site> sites;
    public final List<Lorry> lorries = new ArrayList<>();
    public final Period[] periods;
    public final StockBounds stock;
    public final int maxRideSeconds;
    public final int maxWaitSeconds;

    public final int days;
    /** By day. */
    public final int[] firstDeparture;
    /** By day, and one more: the shifts of a day are numbered in a row from this one. */
    public final int[] firstShift;

    public final int shifts;
    public final Lorry[] shiftLorry;
    public final int[] shiftDay;

    private final Map<LocalDate, Integer> dayNumbers = new HashMap<>();

    public Instance(Problem problem, Legs legs, List<Order> planned) {
        this.problem = problem;
        this.legs = legs;
        orders = new Orders(problem, legs, planned);
        maxRideSeconds = Seconds.of(problem.maxRide());
        maxWaitSeconds = Seconds.of(problem.maxWait());
        days = problem.days().size();
        problem.days().forEach(day -> dayNumbers.put(day.date(), dayNumbers.size()));
        firstDeparture = problem.days().stream()
                .mapToInt(day -> Units.secondOfDay(day.firstDeparture()))
                .toArray();
        sites = new ArrayList<>();
        List<Period> all = new ArrayList<>();
        for (Abattoir abattoir : problem.abattoirs()) {
            Site site = new Site(abattoir, sites.size(), legs.numberOf(abattoir.id()), orders.types, days);
            sites.add(site);
            abattoir.days().forEach(day -> addPeriods(site, day, all));
        }
        periods = all.toArray(Period[]::new);
        stock = new StockBounds(orders, sites, periods.length);

        Map<List<Object>, Integer> kinds = new HashMap<>();
        for (Vehicle vehicle : problem.vehicles()) {
            int kind = kinds.computeIfAbsent(List.of(vehicle.allSections(), vehicle.payloadKg()), key -> kinds.size());
            lorries.add(new Lorry(
                    vehicle, kind, legs.numberOf(problem.homeOf(vehicle).id()), orders.count));
        }
        firstShift = new int[days + 1];
        List<Lorry> running = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            running.addAll(runningOn(day));
            firstShift[day + 1] = running.size();
        }
        shifts = running.size();
        shiftLorry = running.toArray(Lorry[]::new);
        shiftDay = new int[shifts];
        for (int day = 0; day < days; day++) {
            Arrays.fill(shiftDay, firstShift[day], firstShift[day + 1], day);
        }
    }

    /** Compiles all orders of a problem. */
    public static Instance of(Problem problem) {
        return new Instance(problem, new Legs(problem), problem.orders());
    }

    /** Eases the stock bounds that no plan can keep, before the search starts. */
    public Instance concedeStock() {
        stock.concede(orders, periods);
        return this;
    }

    /** Returns the first period of a day at the given abattoir, or at another if that one is closed. */
    public int firstPeriod(int day, Site preferred) {
        int period = preferred.firstPeriod(day);
        for (int site = 0; period < 0 && site < sites.size(); site++) {
            period = sites.get(site).firstPeriod(day);
        }
        return period;
    }

    static List<SlaughterPeriod> periodsOf(Abattoir abattoir, OpeningDay day) {
        return abattoir.lairage().isEmpty() ? List.of() : day.periods();
    }

    private List<Lorry> runningOn(int day) {
        LocalDate date = problem.days().get(day).date();
        boolean open = firstPeriod(day, sites.get(0)) >= 0;
        return lorries.stream()
                .filter(lorry -> open && lorry.maxTours > 0)
                .filter(lorry ->
                        lorry.source.days().map(dates -> dates.contains(date)).orElse(true))
                .toList();
    }

    private void addPeriods(Site site, OpeningDay opening, List<Period> all) {
        long lastWash = Units.DAY_SECONDS;
        Integer day = dayNumbers.get(opening.date());
        if (day != null) {
            site.firstPeriod[day] = all.size();
            if (day + 1 < days) {
                long apart = ChronoUnit.DAYS.between(
                        opening.date(), problem.days().get(day + 1).date());
                lastWash = Math.min(lastWash, apart * Units.DAY_SECONDS + firstDeparture[day + 1] - site.washSeconds);
            }
        }
        List<SlaughterPeriod> listed = periodsOf(site.source, opening);
        int first = all.size();
        int begins = 0;
        for (int p = 0; p <= listed.size(); p++) {
            int ends = p < listed.size() ? Units.secondOfDay(listed.get(p).ends()) : Integer.MAX_VALUE;
            all.add(new Period(
                    site,
                    first,
                    first + listed.size(),
                    begins,
                    ends,
                    Units.secondOfDay(opening.opens()),
                    Units.secondOfDay(opening.lastArrival()),
                    (int) lastWash));
            begins = p < listed.size() ? ends + 1 : begins;
        }
    }
}
