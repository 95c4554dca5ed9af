/** Starts and stops the page's server. */
@NullMarked
package org.paritykit.view;

import org.jspecify.annotations.NullMarked;
