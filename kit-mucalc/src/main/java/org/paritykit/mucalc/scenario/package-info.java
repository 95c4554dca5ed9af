/** Finds where a scenario such as {@code <a.b.c>true} sticks, if the model cannot do all of it. */
@NullMarked
package org.paritykit.mucalc.scenario;

import org.jspecify.annotations.NullMarked;
