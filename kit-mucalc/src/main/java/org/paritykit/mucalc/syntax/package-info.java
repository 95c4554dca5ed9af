/** The syntax trees of formulas, data expressions and declarations. */
@NullMarked
package org.paritykit.mucalc.syntax;

import org.jspecify.annotations.NullMarked;
