/** What all formats share: writing a file whole or not at all, and reading text in whatever encoding it was saved. */
@NullMarked
package io.github.lcpsolver.io.file;

import org.jspecify.annotations.NullMarked;
