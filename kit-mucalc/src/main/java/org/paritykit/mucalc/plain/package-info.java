/** The positions of a formula without data. */
@NullMarked
package org.paritykit.mucalc.plain;

import org.jspecify.annotations.NullMarked;
