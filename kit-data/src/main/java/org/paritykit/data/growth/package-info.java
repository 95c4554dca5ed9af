/** Finds the variable that makes a search endless. */
@NullMarked
package org.paritykit.data.growth;

import org.jspecify.annotations.NullMarked;
