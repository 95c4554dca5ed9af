/** Sets of letters, and functions of letters, as decision diagrams. */
@NullMarked
package org.paritykit.temporal.diagram;

import org.jspecify.annotations.NullMarked;
