/** Models of any size, for trying formulas and for benchmarks. */
@NullMarked
package org.paritykit.mucalc.family;

import org.jspecify.annotations.NullMarked;
