/** Writes transition systems as .aut, .fsm and DOT text. */
@NullMarked
package org.paritykit.lts.write;

import org.jspecify.annotations.NullMarked;
