/** The games, checks and systems to measure: from folders, or generated. */
@NullMarked
package org.paritykit.bench.inputs;

import org.jspecify.annotations.NullMarked;
