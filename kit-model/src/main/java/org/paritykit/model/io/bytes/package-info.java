/** Bytes on their way from and to files: compression, encodings, pipes and safe replacement. */
@NullMarked
package org.paritykit.model.io.bytes;

import org.jspecify.annotations.NullMarked;
