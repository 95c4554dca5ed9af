/** From the text of a specification to its trees. */
@NullMarked
package org.paritykit.process.syntax;

import org.jspecify.annotations.NullMarked;
