/** Scanning, locating and writing text, for all of the kit's formats. Not part of the API. */
@NullMarked
package org.paritykit.model.io.text;

import org.jspecify.annotations.NullMarked;
