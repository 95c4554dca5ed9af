/** Reduces a model modulo an equivalence, and compares two models. */
@NullMarked
package org.paritykit.lts;

import org.jspecify.annotations.NullMarked;
