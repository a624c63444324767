/**
 * What OpenStreetMap's tags allow a livestock lorry. Graphs are cached with the verdicts of these rules, so a change to
 * them must raise {@code CachedLorryGraph.RULES_VERSION}.
 */
@NullMarked
package io.github.lcpsolver.roads.access;

import org.jspecify.annotations.NullMarked;
