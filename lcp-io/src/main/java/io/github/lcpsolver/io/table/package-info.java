/** The schemas, readers and writer of the tables of a problem, an order list and a tour list. */
@NullMarked
package io.github.lcpsolver.io.table;

import org.jspecify.annotations.NullMarked;
