package org.paritykit.mucalc.instantiate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** Numbers the instances, up to the limit on positions. */
final class Instances {
  /** Values count too, and large ones for more, or memory would run out before the limit. */
  private static final int LARGE = 64;

  private static final int SAMPLE = 2_000;

  private final TypedFormula formula;
  private final Values values;
  private final Settings settings;
  private final List<Instance> numbered = new ArrayList<>();
  private final ObjectOpenHashSet<Instance> known = new ObjectOpenHashSet<>();
  private final Set<Value> largeValues = new HashSet<>();
  private final int limit;
  private long cost;
  private int valuesCharged;

  /** It takes long to word, and a search that passes refused positions by may meet it often. */
  private @Nullable LimitException refusal;

  Instances(TypedFormula formula, Values values, Settings settings) {
    this.values = values;
    this.formula = formula;
    this.settings = settings;
    this.limit = settings.limit(Limit.POSITIONS);
  }

  Instance get(int position) {
    return numbered.get(position);
  }

  long cost() {
    return cost;
  }

  int number(Instance instance) {
    // An unknown one may stand for one label only, and ends the check if it is reached.
    Instance first = instance.outcome instanceof Unknown ? instance : known.addOrGet(instance);
    if (first.number < 0) {
      first.number = numbered.size();
      numbered.add(first);
      charge(first);
    }
    return first.number;
  }

  int[] number(List<Instance> instances) {
    if (instances.size() <= 1) {
      return instances.isEmpty() ? DataPositions.NOWHERE : new int[] {number(instances.get(0))};
    }
    IntSet positions = new IntLinkedOpenHashSet(instances.size());
    for (Instance instance : instances) {
      positions.add(number(instance));
    }
    return positions.toIntArray();
  }

  private void charge(Instance instance) {
    cost += 1 + instance.values.length;
    for (Value value : instance.values) {
      if (value.weight >= LARGE && largeValues.add(value)) {
        cost += Math.min(value.weight / 8, 1 << 12);
        // Parts that it shares with earlier values take no more room.
        cost += Math.min(value.weight / 2, values.count() - valuesCharged);
        valuesCharged = values.count();
      }
    }
    if (cost > limit) {
      refusal = refusal == null ? tooMany(instance) : refusal;
      throw refusal;
    }
  }

  /** Blames the variable that has had the most values of late. */
  private LimitException tooMany(Instance last) {
    Map<Variable, Set<Value>> seen = new LinkedHashMap<>();
    Map<Variable, Value> latest = new HashMap<>();
    for (Instance recent :
        numbered.subList(Math.max(0, numbered.size() - SAMPLE), numbered.size())) {
      List<Variable> variables = formula.carried(recent.node);
      for (int index = 0; index < recent.values.length; index++) {
        seen.computeIfAbsent(variables.get(index), v -> new HashSet<>()).add(recent.values[index]);
        latest.put(variables.get(index), recent.values[index]);
      }
    }
    if (seen.isEmpty()) {
      Span span = last.node.quote().span();
      return span.pastLimit(Limit.POSITIONS, settings, "the formula has too many subformulas");
    }
    Variable blamed =
        Collections.max(seen.entrySet(), Comparator.comparingInt(e -> e.getValue().size()))
            .getKey();
    return requireNonNull(blamed.span)
        .pastLimit(
            Limit.POSITIONS,
            settings,
            ("'" + blamed.name + "' takes too many values, the latest being ")
                + Characters.quote(String.valueOf(latest.get(blamed)))
                + "; bound it with val(...)");
  }
}
