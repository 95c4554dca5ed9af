/** Changing a solved game, and solving again only what the change has touched. */
@NullMarked
package org.paritykit.algorithms.edit;

import org.jspecify.annotations.NullMarked;
