/** The standard operations on values, and the search by cases that decides quantifiers. */
@NullMarked
package org.paritykit.data.evaluate;

import org.jspecify.annotations.NullMarked;
