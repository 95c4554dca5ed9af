/** The arrays behind a game, shared among the kit's own modules. Not part of the API. */
@NullMarked
package org.paritykit.model.graph;

import org.jspecify.annotations.NullMarked;
