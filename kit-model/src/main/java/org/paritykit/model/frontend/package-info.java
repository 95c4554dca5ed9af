/** What a front end tells the command line about its files. */
@NullMarked
package org.paritykit.model.frontend;

import org.jspecify.annotations.NullMarked;
