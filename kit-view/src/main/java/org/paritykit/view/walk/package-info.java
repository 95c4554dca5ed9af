/** Tells the page of states, steps, runs and graphs, in JSON. */
@NullMarked
package org.paritykit.view.walk;

import org.jspecify.annotations.NullMarked;
