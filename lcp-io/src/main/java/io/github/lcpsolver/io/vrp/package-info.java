/** The files of CVRPLIB, and the classical capacitated problem as a special case of ours. */
@NullMarked
package io.github.lcpsolver.io.vrp;

import org.jspecify.annotations.NullMarked;
