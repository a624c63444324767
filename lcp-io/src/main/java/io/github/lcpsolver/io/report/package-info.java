/** The reports of a plan: the HTML page, the tables and GeoJSON. */
@NullMarked
package io.github.lcpsolver.io.report;

import org.jspecify.annotations.NullMarked;
