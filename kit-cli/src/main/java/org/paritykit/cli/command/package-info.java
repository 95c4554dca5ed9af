/** The commands. Each names its options, calls a library, and says what came out. */
@NullMarked
package org.paritykit.cli.command;

import org.jspecify.annotations.NullMarked;
