/** Evaluates terms, exactly or not at all, also for whole classes of values. */
@NullMarked
package org.paritykit.mucalc.data.evaluate;

import org.jspecify.annotations.NullMarked;
