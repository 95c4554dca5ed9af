/** Checks a solution, whoever made it. It shares no code with any solver. */
@NullMarked
package org.paritykit.model.verify;

import org.jspecify.annotations.NullMarked;
