package io.github.lcpsolver.roads.osm;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReaderUtility;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.OSMMaxSpeedParser;

/** A lorry's speeds in metres a second. On roads they derive from GraphHopper's estimate for a car. */
final class LorrySpeeds extends CarAverageSpeedParser {
    private static final double KMH = 1 / 3.6;
    private static final double SHARE_OF_CAR_SPEED = 0.9;
    private static final double MAX_KMH = 80;
    private static final double SHARE_OF_LORRY_LIMIT = 0.9;

    /** A crossing takes this many times its duration, to allow for waiting and boarding. */
    private static final double FERRY_TIME_FACTOR = 1.4;

    private static final double DEFAULT_FERRY_KMH = 6;

    /** A duration that gives a lower speed is a slip, such as 30:00 for half an hour. */
    private static final double MIN_FERRY_KMH = 0.1;

    LorrySpeeds() {
        super(VehicleSpeed.create("car", 7, 2, true), FerrySpeed.create());
    }

    double onRoad(ReaderWay way, boolean forward) {
        double car = applyMaxSpeed(way, applyBadSurfaceSpeed(way, getSpeed(way)), !forward);
        double limit = OSMMaxSpeedParser.parseMaxspeedString(
                way.getTag("maxspeed:hgv" + (forward ? ":forward" : ":backward"), way.getTag("maxspeed:hgv", "")));
        return KMH
                * Math.min(
                        SHARE_OF_CAR_SPEED * car,
                        limit > 0 ? Math.min(MAX_KMH, SHARE_OF_LORRY_LIMIT * limit) : MAX_KMH);
    }

    /** Returns the seconds of a ferry's crossing, or 0 if they are not known. */
    static long crossingSeconds(ReaderWay ferry) {
        try {
            return OSMReaderUtility.parseDuration(ferry.getTag("duration"));
        } catch (IllegalArgumentException unreadable) {
            return 0;
        }
    }

    /** The length is NaN if a part of the crossing is outside the extract. */
    static double onFerry(double metres, long crossingSeconds) {
        double kmh = crossingSeconds > 0 ? metres / (FERRY_TIME_FACTOR * crossingSeconds) / KMH : 0;
        return KMH * (kmh >= MIN_FERRY_KMH ? Math.min(kmh, MAX_KMH) : DEFAULT_FERRY_KMH);
    }
}
