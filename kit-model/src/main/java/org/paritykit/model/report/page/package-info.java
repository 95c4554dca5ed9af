/** The HTML page of a report, and the section that each result has on it. */
@NullMarked
package org.paritykit.model.report.page;

import org.jspecify.annotations.NullMarked;
