/** Why a formula holds or fails: a trace, a stem and a loop, or a tree. */
@NullMarked
package org.paritykit.mucalc.explanation;

import org.jspecify.annotations.NullMarked;
