/** A formula as a graph without negations or regular formulas, with its priorities. */
@NullMarked
package org.paritykit.mucalc.normal;

import org.jspecify.annotations.NullMarked;
