/** Formulas of LTL, CTL and CTL*, over atoms of any type. */
@NullMarked
package org.paritykit.temporal;

import org.jspecify.annotations.NullMarked;
