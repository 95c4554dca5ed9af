/** A proof put in terms of the user's model and formula. */
@NullMarked
package org.paritykit.mucalc.explain;

import org.jspecify.annotations.NullMarked;
