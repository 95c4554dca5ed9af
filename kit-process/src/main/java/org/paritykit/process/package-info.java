/** Process specifications of mCRL2: read one, step through it, or explore its state space. */
@NullMarked
package org.paritykit.process;

import org.jspecify.annotations.NullMarked;
