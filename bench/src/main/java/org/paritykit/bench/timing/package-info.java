/** Times whole processes, and calls in a warm JVM. */
@NullMarked
package org.paritykit.bench.timing;

import org.jspecify.annotations.NullMarked;
