/** Random data expressions, equations and formulas, to compare our values with mCRL2's. */
@NullMarked
package org.paritykit.bench.data;

import org.jspecify.annotations.NullMarked;
