/** What is written about a plan for people and for their tools: the page, the tables and GeoJSON. */
@NullMarked
package io.github.lcpsolver.io.report;

import org.jspecify.annotations.NullMarked;
