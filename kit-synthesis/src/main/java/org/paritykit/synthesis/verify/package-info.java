/** Model-checks a circuit against its specification. */
@NullMarked
package org.paritykit.synthesis.verify;

import org.jspecify.annotations.NullMarked;
