/** From terms and equations to code that threads can share. {@link Program} is the way in. */
@NullMarked
package org.paritykit.data.compile;

import org.jspecify.annotations.NullMarked;
