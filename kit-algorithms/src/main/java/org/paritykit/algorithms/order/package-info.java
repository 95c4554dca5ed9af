/** The algorithms. Each only chooses which step the engine takes next. */
@NullMarked
package org.paritykit.algorithms.order;

import org.jspecify.annotations.NullMarked;
