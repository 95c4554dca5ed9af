/** Transition systems whose labels are numbers that two models share, and searches in them. */
@NullMarked
package org.paritykit.lts.graph;

import org.jspecify.annotations.NullMarked;
