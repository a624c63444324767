package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;

/**
 * A tour's delivery of one type in the complete search.
 *
 * @param midnight the start of its day
 * @param reserve how much later it is to be free to end
 * @param earlyReserve how much sooner
 */
record Unloading(Event start, long seconds, long heads, long midnight, long reserve, long earlyReserve) {
    long end() {
        return start.time() + seconds;
    }

    long lateEnd() {
        return end() + reserve;
    }

    long earlyEnd() {
        return end() - earlyReserve;
    }

    Precedence endsFrom(Event origin, long moment) {
        return new Precedence(origin, start, moment - seconds);
    }

    Precedence endsBy(Event origin, long moment) {
        return new Precedence(start, origin, seconds - moment);
    }
}
