/** Partition refinement, which finds the states that are bisimilar. */
@NullMarked
package org.paritykit.lts.refine;

import org.jspecify.annotations.NullMarked;
