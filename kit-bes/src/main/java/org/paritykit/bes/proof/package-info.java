/** From a solved game to the equations that prove a value, and to words. */
@NullMarked
package org.paritykit.bes.proof;

import org.jspecify.annotations.NullMarked;
