/** The benchmark's command line. */
@NullMarked
package org.paritykit.bench;

import org.jspecify.annotations.NullMarked;
