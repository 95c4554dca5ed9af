/** Writers of the text formats. */
@NullMarked
package org.paritykit.bes.write;

import org.jspecify.annotations.NullMarked;
