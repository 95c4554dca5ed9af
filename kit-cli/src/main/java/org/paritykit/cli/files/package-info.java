/** The files that a call names: who reads them, and whether and how they may be written. */
@NullMarked
package org.paritykit.cli.files;

import org.jspecify.annotations.NullMarked;
