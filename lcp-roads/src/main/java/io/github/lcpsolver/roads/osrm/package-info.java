/** OSRM's table service: a server's replies, fresh or saved. */
@NullMarked
package io.github.lcpsolver.roads.osrm;

import org.jspecify.annotations.NullMarked;
