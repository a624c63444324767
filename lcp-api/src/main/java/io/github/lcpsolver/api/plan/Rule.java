package io.github.lcpsolver.api.plan;

import java.util.Locale;

/** The rules of the model, by the ids that the manual and the plan files use. New ones are added at the end. */
public enum Rule {
    /** Each order is in exactly one stop, or has a skip cost and is in none. */
    O1,
    /** The tour's abattoir accepts the order's types, and is one that the order and the vehicle allow. */
    O2,
    /** A vehicle with a trailer calls only at farms with trailer access. */
    O3,
    /** A breeding farm is the first visit of its tour. */
    H1,
    /** An infected farm is the last visit of its tour. */
    H2,
    /** The pens hold exactly the tour's animals. */
    L1,
    /** The animals in a pen may mix, and one that must be alone is. */
    L2,
    /** The animals in a pen have floor enough. */
    L3,
    /** The decks of a section fit above each other. */
    L4,
    /** The load is within the payload. */
    L5,
    /** With rear loading, the pens fill in their order. */
    L6,
    /** A tour has a stop, a day, roads and a vehicle that is ready. */
    T1,
    /** A stop starts no earlier than the vehicle can be there, and within a window. */
    T2,
    /** Arrival, unloading and washing keep to the abattoir's hours. */
    T3,
    /** Ride time and loaded waiting are within their limits. */
    T4,
    /** There are ramps and wash bays enough. */
    T5,
    /** A vehicle's duty and driving time are within their daily and weekly limits. */
    T6,
    /** The driver has breaks and a daily rest. */
    T7,
    /** The stock covers the slaughter and the safety stock. */
    S1,
    /** The stock is within the lairage's capacity. */
    S2,
    /** No more animals stay overnight than are slaughtered the next day. */
    S3,
    /** The tour keeps a rule that the caller gave to the solver. */
    OWN,
    /** What a plan file states about itself is true. */
    CLAIM,
    /** The tour's vehicle is one that each order and its farm allow. */
    O4,
    /** A vehicle's day lies within its hours. */
    T8,
    /** Each head count that the plan chooses lies within its period's range. */
    S4,
    /** Under the rules of the EU, the stock is within the lairage's capacity at every moment. */
    S5,
    /** No slaughter line waits too long for animals. */
    S6,
    /** No animal stays too long in lairage. */
    S7,
    /** A tour's farms all have the same disease zone, or all have none. */
    H3;

    /** Returns the id as files write it: the name, or {@code own} or {@code claim}. */
    public String id() {
        return this == OWN || this == CLAIM ? name().toLowerCase(Locale.ROOT) : name();
    }
}
