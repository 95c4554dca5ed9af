/** Values, each stored only once, with their order and their text. */
@NullMarked
package org.paritykit.data.value;

import org.jspecify.annotations.NullMarked;
