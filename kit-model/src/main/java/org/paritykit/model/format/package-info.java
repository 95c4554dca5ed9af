/** Games and solutions as text: PGSolver's format, Graphviz drawings and summaries. */
@NullMarked
package org.paritykit.model.format;

import org.jspecify.annotations.NullMarked;
