/** What may stand on the command line, how it is parsed, and its help. */
@NullMarked
package org.paritykit.cli.usage;

import org.jspecify.annotations.NullMarked;
