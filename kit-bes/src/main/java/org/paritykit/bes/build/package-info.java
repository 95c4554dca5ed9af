/** Turns equations with any nesting, negation and implication into rows. */
@NullMarked
package org.paritykit.bes.build;

import org.jspecify.annotations.NullMarked;
