/** From a system to a parity game, and from a game to a system. */
@NullMarked
package org.paritykit.bes.translate;

import org.jspecify.annotations.NullMarked;
