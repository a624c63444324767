/**
 * Road distances for a problem, from an OpenStreetMap file or from OSRM: see {@link io.github.lcpsolver.roads.Roads}.
 */
@NullMarked
package io.github.lcpsolver.roads;

import org.jspecify.annotations.NullMarked;
