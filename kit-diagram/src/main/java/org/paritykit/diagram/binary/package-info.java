/** Sets of letters, and functions of letters, as decision diagrams. */
@NullMarked
package org.paritykit.diagram.binary;

import org.jspecify.annotations.NullMarked;
