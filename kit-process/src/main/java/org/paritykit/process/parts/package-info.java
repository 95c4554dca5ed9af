/** A specification as a network of small transition systems, which can be reduced one by one. */
@NullMarked
package org.paritykit.process.parts;

import org.jspecify.annotations.NullMarked;
