/** Controllers as files, as text and as a page. */
@NullMarked
package org.paritykit.synthesis.show;

import org.jspecify.annotations.NullMarked;
