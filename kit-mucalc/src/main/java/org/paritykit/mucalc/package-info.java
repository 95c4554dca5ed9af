/** The model checker and its results. */
@NullMarked
package org.paritykit.mucalc;

import org.jspecify.annotations.NullMarked;
