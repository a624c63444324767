/** Single changes to a finished plan, which leave all other tours and their times as they are. */
@NullMarked
package io.github.lcpsolver.core.tools.edit;

import org.jspecify.annotations.NullMarked;
