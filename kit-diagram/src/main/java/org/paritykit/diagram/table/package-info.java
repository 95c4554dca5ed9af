/** The tables that all kinds of decision diagram share. */
@NullMarked
package org.paritykit.diagram.table;

import org.jspecify.annotations.NullMarked;
