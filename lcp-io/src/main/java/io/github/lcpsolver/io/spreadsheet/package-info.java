/** Reading and writing CSV and xlsx, and parsing cells in the many notations that people use. */
@NullMarked
package io.github.lcpsolver.io.spreadsheet;

import org.jspecify.annotations.NullMarked;
