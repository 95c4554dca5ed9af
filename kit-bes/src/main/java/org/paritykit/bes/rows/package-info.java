/** A system as it is stored: equations in compressed rows, and the variables that they define. */
@NullMarked
package org.paritykit.bes.rows;

import org.jspecify.annotations.NullMarked;
