/** The arrays behind games and solutions, and graph search. Not part of the API. */
@NullMarked
package org.paritykit.model.graph;

import org.jspecify.annotations.NullMarked;
