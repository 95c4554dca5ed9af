/** The mark on what the kit's modules share with each other, but not with users. */
@NullMarked
package org.paritykit.model;

import org.jspecify.annotations.NullMarked;
