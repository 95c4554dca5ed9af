/** Which labels an action formula matches: by their text, or as terms with data. */
@NullMarked
package org.paritykit.mucalc.label;

import org.jspecify.annotations.NullMarked;
