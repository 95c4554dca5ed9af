/** Reads and writes PGSolver's format. Not part of the API. */
@NullMarked
package org.paritykit.model.format.pgsolver;

import org.jspecify.annotations.NullMarked;
