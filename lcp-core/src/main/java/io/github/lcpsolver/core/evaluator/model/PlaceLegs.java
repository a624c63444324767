package io.github.lcpsolver.core.evaluator.model;

/** The legs into and out of one place, as rows by the other place. The rows are not to be changed. */
public final class PlaceLegs {
    public int[] lengthInto;
    public int[] lengthFrom;
    public int[] secondsInto;
    public int[] secondsFrom;

    private final TravelData travel;
    private int place;

    public PlaceLegs(TravelData travel) {
        this.travel = travel;
        lengthInto = new int[travel.isTabled() ? 0 : travel.places()];
        secondsInto = new int[lengthInto.length];
        lengthFrom = lengthInto;
        secondsFrom = secondsInto;
    }

    public void select(int newPlace) {
        place = newPlace;
        if (travel.isTabled()) {
            lengthInto = travel.lengthInto[place];
            lengthFrom = travel.length[place];
            secondsInto = travel.secondsInto[place];
            secondsFrom = travel.seconds[place];
        }
    }

    /** Must come before the legs of some places are read, since those of a large problem are worked out on demand. */
    public void load(int[] others, int from, int to) {
        for (int i = from; !travel.isTabled() && i < to; i++) {
            load(others[i]);
        }
    }

    public void load(int other) {
        if (!travel.isTabled()) {
            travel.estimate(other, place, lengthInto, secondsInto);
        }
    }
}
