/** Resolves the names in declarations and expressions, and checks their sorts. */
@NullMarked
package org.paritykit.mucalc.data.typing;

import org.jspecify.annotations.NullMarked;
