/** Text to syntax trees. */
@NullMarked
package org.paritykit.mucalc.parse;

import org.jspecify.annotations.NullMarked;
