/** One comparison a class, each printing a table. */
@NullMarked
package org.paritykit.bench.sections;

import org.jspecify.annotations.NullMarked;
