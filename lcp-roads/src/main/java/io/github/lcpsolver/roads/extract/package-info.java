/**
 * Reads the ways and nodes of an OpenStreetMap file. GraphHopper reads XML. Its reader of PBF is not used, because that
 * needs a library under the LGPL whose generated classes protobuf reports as vulnerable.
 */
@NullMarked
package io.github.lcpsolver.roads.extract;

import org.jspecify.annotations.NullMarked;
