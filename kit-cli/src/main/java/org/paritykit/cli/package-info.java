/** The start of the program: it finds the command, runs it, and exits. */
@NullMarked
package org.paritykit.cli;

import org.jspecify.annotations.NullMarked;
