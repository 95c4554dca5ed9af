/** The steps by which a game was solved, recorded to be looked at. */
@NullMarked
package org.paritykit.model.replay;

import org.jspecify.annotations.NullMarked;
