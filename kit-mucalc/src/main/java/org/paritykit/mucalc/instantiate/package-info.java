/** The positions of a formula with data, worked out as they are asked for. */
@NullMarked
package org.paritykit.mucalc.instantiate;

import org.jspecify.annotations.NullMarked;
