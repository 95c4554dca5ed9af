/** What the command line needs to know of this module's files. */
@NullMarked
package org.paritykit.bes.files;

import org.jspecify.annotations.NullMarked;
