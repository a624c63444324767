package io.github.lcpsolver.roads.access;

/**
 * The levels of the access keys, from general to specific. Each kind of road or barrier needs a permission of some
 * level: {@code access=private} says who may walk on a footway, and does not make it a road.
 */
enum AccessLevel {
    /** No tag at all. */
    UNTAGGED,
    /** {@code access}. */
    GENERAL,
    /** {@code vehicle}, {@code motor_vehicle} and {@code motorcar}. */
    VEHICLE,
    /** {@code hgv}, or {@code goods} up to 3.5 t. */
    LORRY,
    /** No tag opens it. */
    NEVER
}
