/**
 * Routing on an OpenStreetMap extract. GraphHopper stores the graph, estimates speeds, finds the networks that are cut
 * off, and snaps places to roads.
 */
@NullMarked
package io.github.lcpsolver.roads.osm;

import org.jspecify.annotations.NullMarked;
