/** Formulas of LTL, CTL and CTL* as positions, so that they are checked as any other. */
@NullMarked
package org.paritykit.mucalc.temporal;

import org.jspecify.annotations.NullMarked;
