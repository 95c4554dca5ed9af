/** Formulas that tell two states apart: how they are found, and how they are written. */
@NullMarked
package org.paritykit.lts.difference;

import org.jspecify.annotations.NullMarked;
