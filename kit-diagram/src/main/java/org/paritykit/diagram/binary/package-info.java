/**
 * Decision diagrams over variables that are true or false: sets of letters, and functions from
 * letters to numbers. A letter gives a value to each variable. {@link
 * org.paritykit.diagram.binary.Diagrams} is where to start.
 */
@NullMarked
package org.paritykit.diagram.binary;

import org.jspecify.annotations.NullMarked;
