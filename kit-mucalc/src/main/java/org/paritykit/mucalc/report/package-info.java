/** A check's part of the HTML report. */
@NullMarked
package org.paritykit.mucalc.report;

import org.jspecify.annotations.NullMarked;
