/** Building a game only as far as its answer needs. Not part of the API. */
@NullMarked
package org.paritykit.model.explore;

import org.jspecify.annotations.NullMarked;
