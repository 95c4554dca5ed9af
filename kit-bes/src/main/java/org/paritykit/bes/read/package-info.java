/** Readers of the text formats. */
@NullMarked
package org.paritykit.bes.read;

import org.jspecify.annotations.NullMarked;
