/** Bytes on their way from and to files: compression, encodings and safe replacement. */
@NullMarked
package org.paritykit.model.storage;

import org.jspecify.annotations.NullMarked;
