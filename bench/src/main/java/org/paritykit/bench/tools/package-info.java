/** How ParityKit and its peers are started, and how their answers are read. */
@NullMarked
package org.paritykit.bench.tools;

import org.jspecify.annotations.NullMarked;
