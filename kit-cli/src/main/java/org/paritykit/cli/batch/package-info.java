/** Runs the tasks of one call against the clock, and prints their answers and failures in order. */
@NullMarked
package org.paritykit.cli.batch;

import org.jspecify.annotations.NullMarked;
