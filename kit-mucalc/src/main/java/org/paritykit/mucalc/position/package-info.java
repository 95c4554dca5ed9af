/** A formula as the graph of positions that is multiplied with a model to give a game. */
@NullMarked
package org.paritykit.mucalc.position;

import org.jspecify.annotations.NullMarked;
