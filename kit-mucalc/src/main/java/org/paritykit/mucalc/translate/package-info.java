/** Chooses how a formula is turned into positions. */
@NullMarked
package org.paritykit.mucalc.translate;

import org.jspecify.annotations.NullMarked;
