package org.paritykit.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a method of an exported class that is public only for the kit's own code, and may change in
 * any release. It takes or returns a type that is not exported to users, so the module system keeps
 * them from using it. Tag it {@code @hidden} too, to keep it out of the Javadoc.
 */
@Target(ElementType.METHOD)
public @interface Internal {}
