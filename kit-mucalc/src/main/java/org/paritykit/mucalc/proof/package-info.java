/** The proof of a verdict, read off a solved product and made as short as can be. */
@NullMarked
package org.paritykit.mucalc.proof;

import org.jspecify.annotations.NullMarked;
