/** Spreadsheets as grids of cells, in CSV and xlsx, and the many ways in which people write a value in a cell. */
@NullMarked
package io.github.lcpsolver.io.spreadsheet;

import org.jspecify.annotations.NullMarked;
