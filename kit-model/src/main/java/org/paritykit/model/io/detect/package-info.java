/** Tells the format of a file: of an input by its first lines, and of an output by its name. */
@NullMarked
package org.paritykit.model.io.detect;

import org.jspecify.annotations.NullMarked;
