/** Tells states and steps in the user's terms: components, processes and values. */
@NullMarked
package org.paritykit.process.narrate;

import org.jspecify.annotations.NullMarked;
