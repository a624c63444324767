/** File access for all formats: atomic writes, and reading text with encoding detection. */
@NullMarked
package io.github.lcpsolver.io.file;

import org.jspecify.annotations.NullMarked;
