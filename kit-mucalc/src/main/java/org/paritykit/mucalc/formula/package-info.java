/**
 * Formulas of the modal mu-calculus, read from text or built in code, and specifications of their
 * data.
 */
@NullMarked
package org.paritykit.mucalc.formula;

import org.jspecify.annotations.NullMarked;
