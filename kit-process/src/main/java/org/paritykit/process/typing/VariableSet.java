package org.paritykit.process.typing;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Variable;

/**
 * Variables of one process: its parameters in their order, and then those of its sums as they were
 * added. The parameters are bits, since each of thousands of summands may keep thousands of them.
 */
public final class VariableSet extends AbstractSet<Variable> {
  private final Definition process;
  private final BitSet parameters = new BitSet();
  private final Set<Variable> others = new LinkedHashSet<>();

  public VariableSet(Definition process) {
    this.process = process;
  }

  @Override
  public boolean add(Variable variable) {
    int index = process.indexOf(variable);
    if (index < 0) {
      return others.add(variable);
    }
    boolean isNew = !parameters.get(index);
    parameters.set(index);
    return isNew;
  }

  /** Adds those of another set of the same process. */
  public void include(VariableSet more) {
    parameters.or(more.parameters);
    others.addAll(more.others);
  }

  @Override
  public boolean remove(@Nullable Object object) {
    int index = indexOf(object);
    if (index < 0) {
      return others.remove(object);
    }
    boolean wasThere = parameters.get(index);
    parameters.clear(index);
    return wasThere;
  }

  private int indexOf(@Nullable Object object) {
    return object instanceof Variable variable ? process.indexOf(variable) : -1;
  }

  @Override
  public boolean contains(@Nullable Object object) {
    int index = indexOf(object);
    return index < 0 ? others.contains(object) : parameters.get(index);
  }

  @Override
  public int size() {
    return parameters.cardinality() + others.size();
  }

  @Override
  public Iterator<Variable> iterator() {
    List<Variable> all = new ArrayList<>();
    for (int index = parameters.nextSetBit(0);
        index >= 0;
        index = parameters.nextSetBit(index + 1)) {
      all.add(process.parameters.get(index));
    }
    all.addAll(others);
    return List.copyOf(all).iterator();
  }
}
