/** The actions in a label's text, and hiding some of them. */
@NullMarked
package org.paritykit.lts.label;

import org.jspecify.annotations.NullMarked;
