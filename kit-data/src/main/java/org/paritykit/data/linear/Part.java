package org.paritykit.data.linear;

import static org.paritykit.model.vector.VectorSystem.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.paritykit.data.evaluate.Domains;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.graph.Numbering;

/**
 * A parameter or a piece of one, and the slots that hold it. A whole one has a slot for its value.
 * A split one has a part for each field of a struct or each cell of a list, and a slot for its form
 * unless that is fixed. The form is the constructor or the length; a value that fits no form stands
 * in that slot by itself.
 */
final class Part {
  /** In a slot that holds nothing, such as a cell past the end of its list. */
  static final int ABSENT = 0;

  /** The form of a value that fits none. */
  static final int NO_FORM = -1;

  /** Cells whose number varies are mostly shifted, which reads them all, so only few are split. */
  private static final int MOST_VARYING_CELLS = 32;

  private static final int MOST_CELLS = 512;
  private static final int DEEPEST = 4;

  final Variable variable;
  final Sort sort;
  final String name;
  final List<Part> children = new ArrayList<>();

  /** The only form that it may have, or {@link #NO_FORM}. */
  final int fixedForm;

  /** It is {@code NONE} if the form is fixed. */
  int slot = NONE;

  /** A form stands here as an {@code Integer}, and any other entry is a {@link Value}. */
  final Numbering<Object> entries = new Numbering<>();

  /** Whether it has met a value that its fixed form cannot hold. */
  boolean hasMisfit;

  /** Whether it may be equal to a value without being that value, so that none can be required. */
  boolean mayBeInexact;

  /** Whether it may hold a term without a value, for which no symbol stands. */
  boolean mayBeUndefined;

  private final int depth;

  Part(Variable variable, String name) {
    this(variable, variable.sort, name, 0, NO_FORM);
  }

  private Part(Variable variable, Sort sort, String name, int depth, int fixedForm) {
    this.variable = variable;
    this.sort = sort;
    this.name = name;
    this.depth = depth;
    this.fixedForm = fixedForm;
    entries.add("absent");
  }

  boolean isSplit() {
    return !children.isEmpty();
  }

  int entryCount() {
    return entries.objects().size() - 1;
  }

  /** Adds itself and all beneath it, as far as they have slots. */
  void addWithSlots(List<Part> parts) {
    if (fixedForm == NO_FORM) {
      parts.add(this);
    }
    for (Part child : children) {
      child.addWithSlots(parts);
    }
  }

  /**
   * Adds the slots that must be read to see its undefined terms, and returns whether there are any.
   */
  boolean addSlotsOfUndefined(BitSet slots) {
    boolean has = mayBeUndefined;
    for (Part child : children) {
      has |= child.addSlotsOfUndefined(slots);
    }
    if (has && slot != NONE) {
      slots.set(slot);
    }
    return has;
  }

  /** Returns the form of a value, in which there may be symbols. */
  int formOf(Value value) {
    if (sort.kind() == Sort.Kind.LIST) {
      return value.length >= 0 && value.length <= children.size() ? value.length : NO_FORM;
    }
    boolean isConstructed =
        value.head instanceof Mapping head && head.rank >= 0 && head.arity == value.parts.length;
    return isSplit() && isConstructed ? ((Mapping) value.head).rank : NO_FORM;
  }

  /** Returns the children that a form has. */
  List<Part> childrenOf(int form) {
    if (form == NO_FORM || sort.kind() == Sort.Kind.LIST) {
      return children.subList(0, Math.max(0, form));
    }
    int first = 0;
    for (Mapping earlier : sort.constructors().subList(0, form)) {
      first += earlier.arity;
    }
    return children.subList(first, first + sort.constructors().get(form).arity);
  }

  /** Returns the values of the children, of a value that has a form. */
  Value[] piecesOf(Value value) {
    if (sort.kind() != Sort.Kind.LIST) {
      return value.parts;
    }
    Value[] cells = new Value[value.length];
    Value rest = value;
    for (int index = 0; index < cells.length; index++, rest = rest.parts[1]) {
      cells[index] = rest.parts[0];
    }
    return cells;
  }

  /** Does the opposite. */
  Value join(int form, Value[] pieces, Values values) {
    if (sort.kind() != Sort.Kind.LIST) {
      return values.make(sort.constructors().get(form), pieces);
    }
    Value list = Value.EMPTY_LIST;
    for (int index = pieces.length - 1; index >= 0; index--) {
      list = values.list(pieces[index], list);
    }
    return list;
  }

  /** Returns whether {@link #copy} would take it further apart. */
  boolean maySplit(Domains domains) {
    if (depth == DEEPEST) {
      return false;
    }
    if (sort.kind() == Sort.Kind.LIST) {
      return cellsNeeded() > children.size();
    }
    return hasPieces(sort)
        && !isSplit()
        && !sort.hasOwnEquality()
        && !domains.hasConstructorEquations(sort);
  }

  /** Returns whether a sort is a list, or a struct with fields. */
  static boolean hasPieces(Sort sort) {
    boolean hasFields = false;
    for (Mapping constructor : sort.constructors()) {
      hasFields |= constructor.arity > 0;
    }
    return sort.kind() == Sort.Kind.LIST || (sort.kind() == Sort.Kind.STRUCT && hasFields);
  }

  /** Returns how many cells would hold the lists that it has seen, or 0 if they are too long. */
  private int cellsNeeded() {
    int longest = 0;
    for (Object entry : entries.objects()) {
      longest = Math.max(longest, entry instanceof Value list ? list.length : 0);
    }
    if (commonForm() != NO_FORM) {
      return longest <= MOST_CELLS ? longest : 0;
    }
    return longest < 2 || longest > MOST_VARYING_CELLS
        ? 0
        : Math.min(MOST_VARYING_CELLS, 2 * longest);
  }

  private int commonForm() {
    if (sort.kind() != Sort.Kind.LIST) {
      return sort.constructors().size() == 1 ? 0 : NO_FORM;
    }
    int common = isSplit() ? NO_FORM : ((Value) entries.objects().get(1)).length;
    for (Object entry : entries.objects()) {
      common = entry instanceof Value list && list.length != common ? NO_FORM : common;
    }
    return common;
  }

  /** Returns one that has seen nothing, split wherever this has more than so many entries. */
  Part copy(int mostEntries, Domains domains) {
    boolean splits = entryCount() > mostEntries && maySplit(domains);
    int form = splits ? commonForm() : hasMisfit ? NO_FORM : fixedForm;
    Part copy = new Part(variable, sort, name, depth, form);
    copy.mayBeInexact = mayBeInexact;
    copy.mayBeUndefined = mayBeUndefined;
    for (Part child : children) {
      copy.children.add(child.copy(mostEntries, domains));
    }
    if (splits && sort.kind() == Sort.Kind.LIST) {
      for (int cell = children.size(), count = cellsNeeded(); cell < count; cell++) {
        copy.addChild(sort.element(), "element " + cell);
      }
    } else if (splits) {
      for (Mapping constructor : sort.constructors()) {
        for (int field = 0; field < constructor.arity; field++) {
          copy.addChild(
              constructor.sort.domain().get(field), "field " + (copy.children.size() + 1));
        }
      }
    }
    return copy;
  }

  private void addChild(Sort own, String piece) {
    children.add(new Part(variable, own, piece + " of " + name, depth + 1, NO_FORM));
  }
}
