/** Tells a person how two models differ: as a formula, in words, and on a page. */
@NullMarked
package org.paritykit.lts.explain;

import org.jspecify.annotations.NullMarked;
