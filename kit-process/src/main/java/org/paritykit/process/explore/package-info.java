/** Numbers the states and transitions of a whole specification, on all cores. */
@NullMarked
package org.paritykit.process.explore;

import org.jspecify.annotations.NullMarked;
