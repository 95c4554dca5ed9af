/**
 * Linear systems, whose moves are guarded commands over parameters, as systems of vectors. They
 * have no components, so this finds their structure: which parameters share a slot, which are split
 * into several, and which slots each command reads and writes.
 */
@NullMarked
package org.paritykit.data.linear;

import org.jspecify.annotations.NullMarked;
