/**
 * Equations with parameters: their text, their sorts, and the form in which they are instantiated.
 */
@NullMarked
package org.paritykit.bes.predicate;

import org.jspecify.annotations.NullMarked;
