/** How a front end describes its states and moves to the search by sets. */
@NullMarked
package org.paritykit.model.vector;

import org.jspecify.annotations.NullMarked;
