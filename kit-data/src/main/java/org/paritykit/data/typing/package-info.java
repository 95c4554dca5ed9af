/** From trees to terms: resolves names and overloads as mCRL2 does, and checks sorts. */
@NullMarked
package org.paritykit.data.typing;

import org.jspecify.annotations.NullMarked;
