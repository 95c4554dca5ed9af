/** Values, classes of values, and results that are not known. */
@NullMarked
package org.paritykit.mucalc.data.value;

import org.jspecify.annotations.NullMarked;
