/** Spreads a job over threads. Not part of the API. */
@NullMarked
package org.paritykit.model.parallel;

import org.jspecify.annotations.NullMarked;
