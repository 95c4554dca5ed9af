package org.paritykit.process.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.step.OpenStep;

/** The steps of one leaf that have the same action names, from any of its local states. */
final class Port {
  /**
   * A step whose sums wait for a partner.
   *
   * @param sketch its actions in the order of the names, as far as they are known; or null
   */
  record Open(OpenStep step, Origin origin, @Nullable List<Value> sketch) {}

  final int leaf;
  final ActionNames names;

  /** The multi-actions of its closed steps. */
  final List<Value> offers = new ArrayList<>();

  final List<Open> opens = new ArrayList<>();

  /** The multi-actions that partners need of its open steps. */
  final List<Value> demands = new ArrayList<>();

  /** The synchronisations that it takes part in. */
  final List<Matching> matchings = new ArrayList<>();

  /** The choices of partners that leave its open steps something to decide. */
  final List<Matching.Choice> undecided = new ArrayList<>();

  private final Set<Value> offered = new HashSet<>();
  private final Set<Value> demanded = new HashSet<>();

  /** For each of the names, the offers by its arguments. */
  private final List<Map<List<Value>, List<Value>>> offersByData = new ArrayList<>();

  /** Whether equal arguments of all offers are the same objects, so that they can be looked up. */
  private boolean isExact = true;

  Port(int leaf, ActionNames names) {
    this.leaf = leaf;
    this.names = names;
    for (int index = 0; index < names.symbols.size(); index++) {
      offersByData.add(new HashMap<>());
    }
  }

  /** Returns whether the multi-action is new. */
  boolean addOffer(Value multiAction) {
    if (!offered.add(multiAction)) {
      return false;
    }
    offers.add(multiAction);
    List<Value> actions = Alphabet.actions(multiAction);
    for (int index = 0; index < actions.size(); index++) {
      isExact &= hasExactData(actions.get(index));
      List<Value> data = Arrays.asList(actions.get(index).parts);
      List<Value> some = offersByData.get(index).get(data);
      if (some == null) {
        some = new ArrayList<>(1);
        offersByData.get(index).put(data, some);
      }
      some.add(multiAction);
    }
    return true;
  }

  /** Returns whether the multi-action is new. */
  boolean addDemand(Value multiAction) {
    return demanded.add(multiAction) && demands.add(multiAction);
  }

  /** Returns the offers in which one action may have the arguments of a partner's. */
  List<Value> offersLike(int index, Value partner) {
    return isExact && hasExactData(partner)
        ? offersByData.get(index).getOrDefault(Arrays.asList(partner.parts), List.of())
        : offers;
  }

  static boolean hasExactData(Value action) {
    for (Value argument : action.parts) {
      if (!argument.isExact) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if two actions plainly have different arguments. */
  static boolean mayHaveEqualData(Value one, Value other) {
    for (int index = 0; index < one.parts.length; index++) {
      Value own = one.parts[index];
      if (own != other.parts[index] && own.isExact && other.parts[index].isExact) {
        return false;
      }
    }
    return true;
  }
}
