/** Families of games of any size, for tests and benchmarks. */
@NullMarked
package org.paritykit.model.generate;

import org.jspecify.annotations.NullMarked;
