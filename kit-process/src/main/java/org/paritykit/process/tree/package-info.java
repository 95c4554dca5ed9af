/**
 * The static structure of a specification: the tree of its operators, the vectors that its states
 * are, and the synchronisations that its leaves can ever take part in.
 */
@NullMarked
package org.paritykit.process.tree;

import org.jspecify.annotations.NullMarked;
