/** JMH benchmarks of the warm kernels. */
@NullMarked
package org.paritykit.bench.kernels;

import org.jspecify.annotations.NullMarked;
