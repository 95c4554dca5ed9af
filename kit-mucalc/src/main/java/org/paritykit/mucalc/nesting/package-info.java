/** A stack deep enough for whatever recurses over a tree. */
@NullMarked
package org.paritykit.mucalc.nesting;

import org.jspecify.annotations.NullMarked;
