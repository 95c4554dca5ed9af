/** Matches actions against the text of labels, and warns of those that match none. */
@NullMarked
package org.paritykit.mucalc.label;

import org.jspecify.annotations.NullMarked;
