/** Standard input, output and error: text, JSON lines, colour and the progress bar. */
@NullMarked
package org.paritykit.cli.terminal;

import org.jspecify.annotations.NullMarked;
