package io.github.lcpsolver.core.planted;

/** What a planted problem may make tight. */
enum Feature {
    FLEET,
    DOCKS,
    SLAUGHTER,
    LAIRAGE,
    WINDOWS,
    HEALTH,
    REAR_LOADING,
    DRIVER,
    DUTY,
    ABATTOIRS,
    ROADS,
    TRAILERS,
    NIGHT,
    SKIP,
    WELFARE,
    RIDE,
    DRIVE_HOME,
    HOURS,
    SPEED,
    OWN_FLEET,
    RANGES
}
