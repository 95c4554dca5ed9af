/** Boolean equation systems: build or read one, solve it, and ask why a variable has its value. */
@NullMarked
package org.paritykit.bes;

import org.jspecify.annotations.NullMarked;
