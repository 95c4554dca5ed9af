/** Reads TLSF, and works its parameters and definitions out to one formula. */
@NullMarked
package org.paritykit.synthesis.tlsf;

import org.jspecify.annotations.NullMarked;
