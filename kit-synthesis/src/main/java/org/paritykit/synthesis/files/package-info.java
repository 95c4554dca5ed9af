/** What info and convert do with specifications for synthesis. */
@NullMarked
package org.paritykit.synthesis.files;

import org.jspecify.annotations.NullMarked;
