/** Decides whether two models are related, on the fly or by their quotients. */
@NullMarked
package org.paritykit.lts.compare;

import org.jspecify.annotations.NullMarked;
