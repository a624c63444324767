/** The move operators. An operator only drafts moves: the evaluator prices them, and the search chooses. */
@NullMarked
package io.github.lcpsolver.core.moves;

import org.jspecify.annotations.NullMarked;
