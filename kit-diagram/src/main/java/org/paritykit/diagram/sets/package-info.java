/**
 * Sets of vectors of small numbers, and relations between them, as multi-valued decision diagrams.
 *
 * <p>A node has a level, and a child for each value that the vectors have at that level. Equal sets
 * are one node, which is known by a number. A set has a node at every level; {@code {(0, 1), (2,
 * 1)}} is a node of level 0 whose values 0 and 2 lead to the same node of level 1.
 *
 * <p>{@link Forest} holds the nodes and has the operations of sets. {@link Relations} says how
 * moves are stored. {@link Image} and {@link Preimage} take one move, and {@link Saturation} and
 * {@link BackwardSaturation} any number of them.
 */
@NullMarked
package org.paritykit.diagram.sets;

import org.jspecify.annotations.NullMarked;
