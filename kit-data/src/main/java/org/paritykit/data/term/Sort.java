package org.paritykit.data.term;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of values. Declared sorts are equal by identity, the others by their structure. */
public final class Sort {
  /** The numeric kinds stand in the order in which they include each other. */
  public enum Kind {
    POS,
    NAT,
    INT,
    REAL,
    BOOL,
    LIST,
    FSET,
    SET,
    FBAG,
    BAG,
    FUNCTION,
    STRUCT,
    /** Declared by name alone, perhaps with {@code cons}. */
    ABSTRACT,
    /** Not declared: its values are terms found in labels. */
    FOUND,
    /** That of the elements of an empty list, set or bag. */
    NOTHING
  }

  public static final Sort POS = named(Kind.POS, "Pos");
  public static final Sort NAT = named(Kind.NAT, "Nat");
  public static final Sort INT = named(Kind.INT, "Int");
  public static final Sort REAL = named(Kind.REAL, "Real");
  public static final Sort BOOL = named(Kind.BOOL, "Bool");
  public static final Sort NOTHING = named(Kind.NOTHING, "?");

  /** That of an argument of an undeclared action or constructor. */
  public static final Sort TERM = named(Kind.FOUND, "an undeclared sort");

  private final Kind kind;
  private final String name;
  private final List<Sort> parts;
  private final int hash;
  private final List<Mapping> constructors = new ArrayList<>();
  private boolean hasOwnEquality;
  private boolean hasOwnOrder;

  private Sort(Kind kind, String name, List<Sort> parts) {
    this.kind = kind;
    this.name = name;
    this.parts = parts;
    this.hash = 31 * (31 * parts.hashCode() + name.hashCode()) + kind.name().hashCode();
  }

  public static Sort named(Kind kind, String name) {
    return new Sort(kind, name, List.of());
  }

  public static Sort container(Kind kind, Sort element) {
    return new Sort(kind, "", List.of(element));
  }

  /** Returns the sort of a function, or the result itself if there are no arguments. */
  public static Sort function(List<Sort> domain, Sort result) {
    List<Sort> parts = new ArrayList<>(domain);
    parts.add(result);
    return domain.isEmpty() ? result : new Sort(Kind.FUNCTION, "", parts);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isNumeric() {
    return kind.compareTo(Kind.REAL) <= 0;
  }

  public boolean isSet() {
    return kind == Kind.SET || kind == Kind.FSET;
  }

  public boolean isBag() {
    return kind == Kind.BAG || kind == Kind.FBAG;
  }

  /** Returns the element of a container, or a function's arguments and result. */
  public List<Sort> parts() {
    return parts;
  }

  /** Returns the sort of a container's elements; any other sort knows nothing of them. */
  public Sort element() {
    return parts.size() == 1 ? parts.get(0) : TERM;
  }

  public List<Sort> domain() {
    return kind == Kind.FUNCTION ? parts.subList(0, parts.size() - 1) : List.of();
  }

  public int arity() {
    return kind == Kind.FUNCTION ? parts.size() - 1 : 0;
  }

  public Sort result() {
    return kind == Kind.FUNCTION ? parts.get(parts.size() - 1) : this;
  }

  /** Returns the constructors in their order, to be added to while declarations are read. */
  public List<Mapping> constructors() {
    return constructors;
  }

  /** Returns whether equations say when two of its values are equal. */
  public boolean hasOwnEquality() {
    return hasOwnEquality;
  }

  /** Returns whether equations say when one of its values is less than another. */
  public boolean hasOwnOrder() {
    return hasOwnOrder;
  }

  /** Notes that an equation defines a comparison, before any value of this sort is made. */
  public void define(Operator comparison) {
    hasOwnEquality |= comparison == Operator.EQUAL;
    hasOwnOrder |= comparison != Operator.EQUAL;
  }

  public boolean isDeclared() {
    return kind == Kind.STRUCT || kind == Kind.ABSTRACT;
  }

  /** Returns whether a value of this sort may stand where one of another is expected. */
  public boolean fits(Sort expected) {
    if (equals(expected) || kind == Kind.NOTHING) {
      return true;
    }
    if (expected.kind == Kind.FOUND) {
      return expected.equals(TERM) || kind == Kind.FOUND || isNumeric();
    }
    if (isNumeric()) {
      return expected.isNumeric() && kind.compareTo(expected.kind) <= 0;
    }
    if (kind == Kind.FUNCTION) {
      return hasDomainOf(expected) && result().fitsInside(expected.result());
    }
    return !parts.isEmpty()
        && joinedKind(expected) == expected.kind
        && element().fitsInside(expected.element());
  }

  /** A set of all Pos is not one of all Nat, and only the outermost set is ever converted. */
  private boolean fitsInside(Sort expected) {
    boolean mayBeEndless = kind == Kind.SET || kind == Kind.BAG;
    return fits(expected)
        && !(mayBeEndless && element().isNumeric() && expected.element().isWiderThan(element()));
  }

  /** Returns whether this is a numeric sort that has more values than another. */
  public boolean isWiderThan(Sort other) {
    return isNumeric() && other.isNumeric() && kind.compareTo(other.kind) > 0;
  }

  /** Returns whether this is another sort exactly, but for the elements of empty collections. */
  public boolean matches(Sort expected) {
    if (kind == Kind.NOTHING || parts.isEmpty()) {
      return kind == Kind.NOTHING || equals(expected);
    }
    boolean matches = kind == expected.kind && parts.size() == expected.parts.size();
    for (int index = 0; matches && index < parts.size(); index++) {
      matches = parts.get(index).matches(expected.parts.get(index));
    }
    return matches;
  }

  public boolean isSameAs(Sort other) {
    return fits(other) && other.fits(this);
  }

  private boolean hasDomainOf(Sort other) {
    boolean isSame = other.kind == Kind.FUNCTION && parts.size() == other.parts.size();
    for (int index = 0; isSame && index < parts.size() - 1; index++) {
      isSame = parts.get(index).isSameAs(other.parts.get(index));
    }
    return isSame;
  }

  /** Returns the least sort that both fit, or null if there is none. */
  public @Nullable Sort join(Sort other) {
    if (other.fits(this)) {
      return this;
    }
    if (fits(other)) {
      return other;
    }
    Kind joined = parts.size() == 1 ? joinedKind(other) : null;
    Sort element = joined == null ? null : element().join(other.element());
    return joined == null || element == null ? null : container(joined, element);
  }

  private @Nullable Kind joinedKind(Sort other) {
    if (kind == other.kind) {
      return kind;
    }
    if (isSet() && other.isSet()) {
      return Kind.SET;
    }
    return isBag() && other.isBag() ? Kind.BAG : null;
  }

  /** Returns sorts as a domain is written. */
  public static String product(List<Sort> sorts) {
    List<String> names = new ArrayList<>();
    for (Sort sort : sorts) {
      names.add(sort.kind == Kind.FUNCTION ? "(" + sort + ")" : sort.toString());
    }
    return String.join(" # ", names);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Sort other
            && hash == other.hash
            && !parts.isEmpty()
            && kind == other.kind
            && parts.equals(other.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case LIST -> "List(" + element() + ")";
      case FSET -> "FSet(" + element() + ")";
      case SET -> "Set(" + element() + ")";
      case FBAG -> "FBag(" + element() + ")";
      case BAG -> "Bag(" + element() + ")";
      case FUNCTION -> product(domain()) + " -> " + result();
      default -> name;
    };
  }
}
