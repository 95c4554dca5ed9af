/** A transition system as compressed rows, and how transitions are sorted into them. */
@NullMarked
package org.paritykit.mucalc.rows;

import org.jspecify.annotations.NullMarked;
