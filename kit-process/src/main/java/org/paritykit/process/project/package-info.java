/** The file of a project of mCRL2's IDE. */
@NullMarked
package org.paritykit.process.project;

import org.jspecify.annotations.NullMarked;
