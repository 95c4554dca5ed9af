package org.paritykit.data.term;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A declared constant, constructor or function. Overloaded names have one each. */
public final class Mapping {
  public final String name;
  public final Sort sort;
  public final boolean isConstructor;

  /** Counts the declarations from 0, in their order. */
  public final int number;

  /** Its place among the constructors of its sort; -1 if it is none, or the sort is undeclared. */
  public final int rank;

  /** The number of its arguments, and the sort that it has once it is given them. */
  public final int arity;

  public final Sort result;

  /** If this is a projection: for each constructor that has it, which argument it takes. */
  public final Map<Mapping, Integer> projects = new HashMap<>();

  /** If this is a recogniser: the constructors that it recognises. */
  public final Set<Mapping> recognises = new HashSet<>();

  /** Makes a mapping; a constructor comes after those that its sort has so far. */
  public Mapping(String name, Sort sort, boolean isConstructor, int number) {
    this.name = name;
    this.sort = sort;
    this.isConstructor = isConstructor;
    this.number = number;
    this.arity = sort.arity();
    this.result = sort.result();
    boolean hasRank = isConstructor && !sort.result().equals(Sort.TERM);
    this.rank = hasRank ? sort.result().constructors().size() : -1;
  }

  public boolean isSelector() {
    return !projects.isEmpty() || !recognises.isEmpty();
  }
}
