/** The steps of one process term: sequential code, sums that stay open, and parallel parts. */
@NullMarked
package org.paritykit.process.step;

import org.jspecify.annotations.NullMarked;
