/** What the orders share: parameters by priority, attractors, regions and components. */
@NullMarked
package org.paritykit.algorithms.region;

import org.jspecify.annotations.NullMarked;
