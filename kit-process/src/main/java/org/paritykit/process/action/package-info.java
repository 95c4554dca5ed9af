/** Multi-actions, what the five operators do to them, and which of them can come through. */
@NullMarked
package org.paritykit.process.action;

import org.jspecify.annotations.NullMarked;
