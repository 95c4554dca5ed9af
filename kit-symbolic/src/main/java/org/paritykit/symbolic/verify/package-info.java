/** Checks a proof as sets. It shares nothing with the solver but the diagrams. */
@NullMarked
package org.paritykit.symbolic.verify;

import org.jspecify.annotations.NullMarked;
