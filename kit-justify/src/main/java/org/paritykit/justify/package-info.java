/** Justifications, the operation Justify, and what it takes to write an algorithm on them. */
@NullMarked
package org.paritykit.justify;

import org.jspecify.annotations.NullMarked;
