/**
 * The way of the kit's own modules to the arrays inside games and solutions. Not part of the API.
 */
@NullMarked
package org.paritykit.model.access;

import org.jspecify.annotations.NullMarked;
