/** Sorts, and expressions whose names are resolved. */
@NullMarked
package org.paritykit.data.term;

import org.jspecify.annotations.NullMarked;
