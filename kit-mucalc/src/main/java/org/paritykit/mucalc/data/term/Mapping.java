package org.paritykit.mucalc.data.term;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A declared constant, constructor or function. Overloaded names have one each. */
public final class Mapping {
  public final String name;
  public final Sort sort;
  public final boolean isConstructor;

  /** If this is a projection: for each constructor that has it, which argument it takes. */
  public final Map<Mapping, Integer> projects = new HashMap<>();

  /** If this is a recogniser: the constructors that it recognises. */
  public final Set<Mapping> recognises = new HashSet<>();

  public Mapping(String name, Sort sort, boolean isConstructor) {
    this.name = name;
    this.sort = sort;
    this.isConstructor = isConstructor;
  }
}
