/** Markdown tables and the chart. */
@NullMarked
package org.paritykit.bench.report;

import org.jspecify.annotations.NullMarked;
