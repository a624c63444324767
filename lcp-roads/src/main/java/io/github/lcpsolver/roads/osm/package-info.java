/**
 * Routing on an OpenStreetMap extract. GraphHopper reads it, snaps places to roads, and says how a lorry drives each.
 */
@NullMarked
package io.github.lcpsolver.roads.osm;

import org.jspecify.annotations.NullMarked;
