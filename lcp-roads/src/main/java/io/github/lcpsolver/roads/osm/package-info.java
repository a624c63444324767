/**
 * Routing on an OpenStreetMap extract. GraphHopper parses it, snaps places to roads, and gives each road's weight and
 * driving time for a lorry.
 */
@NullMarked
package io.github.lcpsolver.roads.osm;

import org.jspecify.annotations.NullMarked;
