/** The justification in arrays, and the only code that changes it. Not part of the API. */
@NullMarked
package org.paritykit.justify.engine;

import org.jspecify.annotations.NullMarked;
