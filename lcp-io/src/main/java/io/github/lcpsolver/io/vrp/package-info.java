/** Reads and writes the files of CVRPLIB, treating the CVRP as a special case of the Livestock Collection Problem. */
@NullMarked
package io.github.lcpsolver.io.vrp;

import org.jspecify.annotations.NullMarked;
