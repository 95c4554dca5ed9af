/**
 * Classes that are made while the program runs: how to write and load them, and the operations that
 * they call. It knows nothing of equations.
 */
@NullMarked
package org.paritykit.data.bytecode;

import org.jspecify.annotations.NullMarked;
