/** What the sheets of a problem, an order list and a tour list hold, column by column. */
@NullMarked
package io.github.lcpsolver.io.table;

import org.jspecify.annotations.NullMarked;
