/**
 * Solves and counts a system with parameters by sets of instances, in turns with the search of
 * single ones.
 */
@NullMarked
package org.paritykit.bes.sets;

import org.jspecify.annotations.NullMarked;
