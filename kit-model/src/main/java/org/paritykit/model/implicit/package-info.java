/** Games over your own objects, given by functions and explored on demand. */
@NullMarked
package org.paritykit.model.implicit;

import org.jspecify.annotations.NullMarked;
