/** Programs that the build and the launcher run: completion, man page and class-data training. */
@NullMarked
package org.paritykit.cli.packaging;

import org.jspecify.annotations.NullMarked;
