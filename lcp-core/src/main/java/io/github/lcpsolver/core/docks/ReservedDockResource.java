package io.github.lcpsolver.core.docks;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.OptionalInt;

/** A station at which fixed tours have their places in advance. Other tasks go into the gaps. */
final class ReservedDockResource extends DockResource {
    /** By day and place: the start and the end of each booking, in order. */
    private final LongArrayList[][] bookings;

    private int today;

    ReservedDockResource(OptionalInt places, int vehicles, int days) {
        super(places, vehicles);
        bookings = new LongArrayList[days][freeAt.length];
        Arrays.stream(bookings).forEach(ofDay -> Arrays.setAll(ofDay, place -> new LongArrayList()));
    }

    /** Books a place. Calls come in order of their starts. */
    void reserve(int day, long start, long length) {
        for (LongArrayList place : bookings[day]) {
            if (length > 0 && (place.isEmpty() || place.topLong() <= start)) {
                place.add(start);
                place.add(start + length);
                return;
            }
        }
    }

    @Override
    void clear(int day) {
        super.clear(day);
        today = day;
    }

    @Override
    long firstStart(ShiftSchedule task) {
        long first = Long.MAX_VALUE;
        for (int place = 0; place < freeAt.length; place++) {
            first = Math.min(first, gap(place, task));
        }
        return first;
    }

    @Override
    long secondFree() {
        long first = Long.MAX_VALUE;
        long second = Long.MAX_VALUE;
        for (long moment : freeAt) {
            second = Math.min(second, Math.max(first, moment));
            first = Math.min(first, moment);
        }
        return second;
    }

    @Override
    void occupy(ShiftSchedule task, long start) {
        int place = 0;
        while (gap(place, task) != start) {
            place++;
        }
        freeAt[place] = start + task.length;
    }

    private long gap(int place, ShiftSchedule task) {
        LongArrayList booked = bookings[today][place];
        long start = Math.max(task.ready, freeAt[place]);
        for (int i = 0; i < booked.size() && booked.getLong(i) < start + task.length; i += 2) {
            start = Math.max(start, booked.getLong(i + 1));
        }
        return start;
    }
}
