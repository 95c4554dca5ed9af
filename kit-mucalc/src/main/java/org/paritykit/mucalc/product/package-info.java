/** The game of a model and a formula, unfolded as far as it is asked for. */
@NullMarked
package org.paritykit.mucalc.product;

import org.jspecify.annotations.NullMarked;
