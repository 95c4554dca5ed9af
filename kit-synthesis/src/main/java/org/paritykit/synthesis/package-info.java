/**
 * Decides whether a specification of a reactive system can be met, and makes a controller that
 * meets it.
 */
@NullMarked
package org.paritykit.synthesis;

import org.jspecify.annotations.NullMarked;
