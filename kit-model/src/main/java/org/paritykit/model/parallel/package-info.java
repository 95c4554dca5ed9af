/** Threads: several for one job, or one with a deep stack. Not part of the API. */
@NullMarked
package org.paritykit.model.parallel;

import org.jspecify.annotations.NullMarked;
