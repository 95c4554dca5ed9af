/** A specification in LTL: its guarantees, and its independent parts. */
@NullMarked
package org.paritykit.synthesis.contract;

import org.jspecify.annotations.NullMarked;
