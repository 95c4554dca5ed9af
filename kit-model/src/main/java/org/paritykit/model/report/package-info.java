/** Results as one HTML page that works offline. */
@NullMarked
package org.paritykit.model.report;

import org.jspecify.annotations.NullMarked;
