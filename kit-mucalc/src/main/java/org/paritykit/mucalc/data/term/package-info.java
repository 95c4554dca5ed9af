/** Sorts, and data expressions whose names are resolved. */
@NullMarked
package org.paritykit.mucalc.data.term;

import org.jspecify.annotations.NullMarked;
