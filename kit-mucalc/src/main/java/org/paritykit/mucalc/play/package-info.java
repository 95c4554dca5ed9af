/** Lets whoever doubts a verdict take the moves of the loser, and answers each from the proof. */
@NullMarked
package org.paritykit.mucalc.play;

import org.jspecify.annotations.NullMarked;
