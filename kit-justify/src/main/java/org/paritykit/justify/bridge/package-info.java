/** The exported interfaces, implemented on the engine. Not part of the API. */
@NullMarked
package org.paritykit.justify.bridge;

import org.jspecify.annotations.NullMarked;
