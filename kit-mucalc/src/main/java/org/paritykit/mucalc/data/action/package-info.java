/** Reads labels as terms, and matches action formulas with data against them. */
@NullMarked
package org.paritykit.mucalc.data.action;

import org.jspecify.annotations.NullMarked;
