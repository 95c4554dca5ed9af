/** From text to trees: the tokens of every mCRL2 language, and its expressions and declarations. */
@NullMarked
package org.paritykit.data.syntax;

import org.jspecify.annotations.NullMarked;
