/** Distances from OSRM's table service, requested from a server or read from a saved response. */
@NullMarked
package io.github.lcpsolver.roads.osrm;

import org.jspecify.annotations.NullMarked;
