/** The way from a front end's section to an exported report. */
@NullMarked
package org.paritykit.model.page.access;

import org.jspecify.annotations.NullMarked;
