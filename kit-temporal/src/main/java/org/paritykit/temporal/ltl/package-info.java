/** LTL formulas without negations, simplified as they are made. */
@NullMarked
package org.paritykit.temporal.ltl;

import org.jspecify.annotations.NullMarked;
