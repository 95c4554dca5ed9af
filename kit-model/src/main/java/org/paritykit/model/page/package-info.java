/**
 * What a report shows of each result, cut down to a size that can be read, and the page around it.
 */
@NullMarked
package org.paritykit.model.page;

import org.jspecify.annotations.NullMarked;
