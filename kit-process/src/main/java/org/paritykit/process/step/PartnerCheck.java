package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.AllowSet;
import org.paritykit.process.action.Alphabet;

/**
 * Tells when it is of no use to add to a choice of groups, as its actions cannot all find partners.
 *
 * <p>Under {@code block({give, take}, comm({give | take -> pass}, ...))} any number of pairs may
 * step at once, so names alone rule out no subset of forty takers. But each taker needs a giver of
 * its own, with equal data. That is a bipartite matching of the chosen actions to the parts, which
 * augmenting paths find. In doubt a part counts as a partner, so no step is lost.
 */
final class PartnerCheck {
  private final GroupChooser chooser;
  private final AllowSet allowed;

  /** Whether two kinds of groups may have actions with equal data. */
  private final Long2ObjectOpenHashMap<Boolean> agreements = new Long2ObjectOpenHashMap<>();

  /** The chosen actions that need a partner: the index of the group, and the name. */
  private final IntArrayList seekers = new IntArrayList();

  private final IntArrayList seekerNames = new IntArrayList();

  /** The part that serves each of them, or -1, and whether the current path has been through it. */
  private int[] servedBy = new int[0];

  private boolean[] isVisited = new boolean[0];

  /** The parts that the current path has been through. */
  private final BitSet full = new BitSet();

  private int size;
  private int left;
  private int round;

  PartnerCheck(GroupChooser chooser, AllowSet allowed) {
    this.chooser = chooser;
    this.allowed = allowed;
  }

  /**
   * Returns false if the first so many chosen groups cannot be part of any step.
   *
   * @param leftFrom where the chooser's set of the groups that may still join starts
   */
  boolean mayAllBeMet(int chosenCount, int leftFrom) {
    size = chosenCount;
    left = leftFrom;
    seekers.clear();
    seekerNames.clear();
    // The newest is the likeliest to fail.
    for (int index = size - 1; index >= 0; index--) {
      List<ActionSymbol> symbols = chooser.chosen[index].names.symbols;
      for (int next = 0; next < symbols.size(); next++) {
        if (allowed.needsPartners(symbols.get(next).name)) {
          seekers.add(index);
          seekerNames.add(symbols.get(next).name);
        }
      }
    }
    servedBy = IntArrays.grow(servedBy, seekers.size());
    isVisited = isVisited.length < servedBy.length ? new boolean[servedBy.length] : isVisited;
    for (round = 0; round < allowed.mostPartners(); round++) {
      Arrays.fill(servedBy, 0, seekers.size(), -1);
      for (int seeker = 0; seeker < seekers.size(); seeker++) {
        Arrays.fill(isVisited, 0, seekers.size(), false);
        if (!findPartner(seeker)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean findPartner(int seeker) {
    isVisited[seeker] = true;
    int name = seekerNames.getInt(seeker);
    int own = seekers.getInt(seeker);
    IntList partners = allowed.partners(name, round);
    for (int index = 0; index < size; index++) {
      TransitionGroup group = chooser.chosen[index];
      int itself = index == own && partners.contains(name) ? 1 : 0;
      if (group.names.countAmong(partners) > itself
          && serves(group, chooser.chosenParts[index], seeker)) {
        return true;
      }
    }
    for (int next = 0; next < partners.size(); next++) {
      IntList rows = chooser.index.rowsWith(partners.getInt(next));
      for (int row = 0; row < rows.size(); row++) {
        if (findPartnerIn(rows.getInt(row), seeker)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean findPartnerIn(int row, int seeker) {
    GroupIndex index = chooser.index;
    for (int cell = index.first[row]; cell != GroupIndex.NONE; cell = index.next[cell]) {
      long groups = index.bits[cell] & chooser.available[left + index.word[cell]];
      for (; groups != 0; groups &= groups - 1) {
        int group = index.word[cell] * 64 + Long.numberOfTrailingZeros(groups);
        if (serves(chooser.groups[group], chooser.partOf[group], seeker)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A part serves as many seekers as one of its steps has actions. Others may have to make way. */
  private boolean serves(TransitionGroup group, int part, int seeker) {
    if (full.get(part) || !mayAgree(chooser.chosen[seekers.getInt(seeker)], group)) {
      return false;
    }
    int served = 0;
    for (int other = 0; other < seekers.size(); other++) {
      served += other != seeker && servedBy[other] == part ? 1 : 0;
    }
    boolean hasRoom = served < chooser.widestGroupOf(part);
    for (int other = 0; !hasRoom && other < seekers.size(); other++) {
      hasRoom = servedBy[other] == part && !isVisited[other] && moveAway(other, part);
    }
    servedBy[seeker] = hasRoom ? part : servedBy[seeker];
    return hasRoom;
  }

  private boolean moveAway(int seeker, int part) {
    full.set(part);
    boolean hasMoved = findPartner(seeker);
    full.clear(part);
    return hasMoved;
  }

  private boolean mayAgree(TransitionGroup one, TransitionGroup other) {
    if (one.kind == TransitionGroup.NO_KIND || other.kind == TransitionGroup.NO_KIND) {
      return true;
    }
    long key = ((long) one.kind << 32) | other.kind;
    Boolean known = agreements.get(key);
    if (known == null) {
      Boolean found = chooser.stepper.evaluator.fuel.attempt(() -> compare(one, other));
      known = found == null || found;
      agreements.put(key, known);
    }
    return known;
  }

  private boolean compare(TransitionGroup one, TransitionGroup other) {
    List<Value> others = actionsOf(other);
    for (Value action : actionsOf(one)) {
      for (Value partner : others) {
        if (mayHaveEqualData(action, partner)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Value> actionsOf(TransitionGroup group) {
    List<Value> actions = new ArrayList<>();
    for (Value multiAction : group.actions) {
      actions.addAll(Alphabet.actions(multiAction));
    }
    for (OpenStep step : group.opens) {
      Value sketch = step.sketch(chooser.stepper);
      actions.addAll(sketch == null ? List.of() : Alphabet.actions(sketch));
    }
    return actions;
  }

  private static boolean mayHaveEqualData(Value one, Value other) {
    boolean may = one.parts.length == other.parts.length;
    for (int index = 0; may && index < one.parts.length; index++) {
      Value own = one.parts[index];
      may = own == other.parts[index] || !own.isExact || !other.parts[index].isExact;
    }
    return may;
  }
}
