package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.Orders;
import io.github.lcpsolver.core.model.Site;
import io.github.lcpsolver.core.pack.Fit;
import io.github.lcpsolver.core.pack.Packer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** Turns a solution into the tours of a plan, with their times and pens. */
public final class Timetable {
    private final Instance instance;
    private final Packer packer;

    private Timetable(Instance instance) {
        this.instance = instance;
        packer = new Packer(instance.orders.animals);
    }

    /** Returns the tours by day, vehicle and rank. One whose load does not fit gets no pens. */
    public static List<Tour> tours(Solution solution) {
        Instance instance = solution.instance;
        Timetable timetable = new Timetable(instance);
        List<Tour> tours = new ArrayList<>();
        for (int day = 0; day < instance.days; day++) {
            Dispatcher times = solution.timetable(day);
            for (int number = instance.firstShift[day]; number < instance.firstShift[day + 1]; number++) {
                Shift shift = solution.shift(number);
                for (int rank = 0; rank < shift.count; rank++) {
                    tours.add(timetable.tour(shift, rank, times));
                }
            }
        }
        return tours;
    }

    private Tour tour(Shift shift, int rank, Dispatcher times) {
        Orders orders = instance.orders;
        Route route = shift.routes[rank];
        LocalDate date = instance.problem.days().get(shift.day).date();
        LocalDateTime midnight = date.atStartOfDay();
        long now = times.departure(shift, rank);
        Tour.Builder tour = Tour.builder(
                        shift.lorry.source.id(), date, site(shift, rank).source.id())
                .depart(midnight.plusSeconds(now))
                .unloadStart(midnight.plusSeconds(times.unloadStart(shift, rank)))
                .washStart(midnight.plusSeconds(times.washStart(shift, rank)));
        int place = rank == 0 ? shift.lorry.home : site(shift, rank - 1).place;
        for (int i = 0; i < route.size; i++) {
            int order = route.stops[i];
            boolean newVisit = i == 0 || place != orders.place[order];
            now += Math.max(0, instance.legs.seconds[place][orders.place[order]]);
            tour.addStop(FarmStop.of(orders.list.get(order).id(), midnight.plusSeconds(now)));
            now += orders.loadSeconds[order] + (newVisit ? orders.stopSeconds[order] + shift.lorry.stopSeconds : 0);
            place = orders.place[order];
        }
        if (packer.pack(shift.lorry.body, route.stops, route.size, Packer.THOROUGH) == Fit.YES) {
            tour.pens(packer.pens(route.stops, route.size));
        }
        return tour.build();
    }

    private Site site(Shift shift, int rank) {
        return instance.periods[shift.hold[rank]].site();
    }
}
