package org.paritykit.process.action;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The multisets of names that may come through all operators around a term, worked out from the
 * outside in. It may hold too many, never too few.
 *
 * <p>Such a multiset is at most one of the {@code wholes}, plus any number of {@code groups}. At
 * the top every name is a group; {@code allow} leaves only wholes; and beneath {@code hide} or
 * {@code block} the left side of a {@code comm} can be a group.
 */
public final class AllowSet {
  /** Past this many ways to come by the allowed names, any mix of their sources is let through. */
  private static final int MOST_ORIGINS = 20_000;

  private final Set<IntList> wholes;
  private final Set<IntList> groups;

  /** Whether a part of such a multiset will do, since others in parallel may bring the rest. */
  private final boolean takesParts;

  private final BitSet inGroups = new BitSet();

  /** For each name, the wholes and groups that it is in. */
  private final Int2ObjectOpenHashMap<List<IntList>> byName = new Int2ObjectOpenHashMap<>();

  /**
   * The groups that have to be whole here, even if parts will do further out: what a {@code block}
   * stops, no process outside it can complete. The actions of a party have the same data.
   */
  private final Set<IntList> parties;

  /** The names that come through only in a party, each with the parties that it is in. */
  private final Int2ObjectOpenHashMap<List<IntList>> partiesOf = new Int2ObjectOpenHashMap<>();

  private final Map<Long, IntList> partners = new ConcurrentHashMap<>();
  private int mostPartners;

  private AllowSet(
      Set<IntList> wholes, Set<IntList> groups, Set<IntList> parties, boolean takesParts) {
    this.parties = parties;
    this.wholes = wholes;
    this.groups = groups;
    this.takesParts = takesParts;
    Set<IntList> all = new LinkedHashSet<>(wholes);
    all.addAll(groups);
    for (IntList some : all) {
      for (int name : new IntOpenHashSet(some).toIntArray()) {
        if (!byName.containsKey(name)) {
          byName.put(name, new ArrayList<>());
        }
        byName.get(name).add(some);
        inGroups.set(name, inGroups.get(name) || groups.contains(some));
      }
    }
    BitSet inWholes = new BitSet();
    for (IntList whole : parties.isEmpty() ? Set.<IntList>of() : wholes) {
      for (int name : whole.toIntArray()) {
        inWholes.set(name);
      }
    }
    for (IntList party : parties) {
      for (int name : party.size() == 1 ? new int[0] : party.toIntArray()) {
        if (!inWholes.get(name) && !parties.contains(IntList.of(name))) {
          partiesOf.putIfAbsent(name, new ArrayList<>());
          partiesOf.get(name).add(party);
          mostPartners = Math.max(mostPartners, party.size() - 1);
        }
      }
    }
  }

  public static AllowSet everything(Alphabet alphabet) {
    Set<IntList> groups = new LinkedHashSet<>();
    for (int name = 0; name < alphabet.nameCount(); name++) {
      groups.add(IntList.of(name));
    }
    return new AllowSet(Set.of(), groups, groups, false);
  }

  /** Returns what is allowed of one among several processes in parallel. */
  public AllowSet ofOneAmongSeveral() {
    Set<IntList> singles = new LinkedHashSet<>();
    for (IntList party : parties) {
      for (int name : party.toIntArray()) {
        singles.add(IntList.of(name));
      }
    }
    return new AllowSet(wholes, groups, singles, true);
  }

  /** Returns what is allowed beneath an operator, where only some names can occur. */
  public AllowSet beneath(ActionOperator operator, BitSet possible) {
    if (operator.kind == ActionOperator.Kind.ALLOW) {
      Set<IntList> allowed = new LinkedHashSet<>();
      for (IntList entry : operator.entries.keySet()) {
        if (accepts(entry)) {
          allowed.add(entry);
        }
      }
      return new AllowSet(allowed, Set.of(), Set.of(), false);
    }
    Int2ObjectOpenHashMap<List<IntList>> sources = new Int2ObjectOpenHashMap<>();
    for (int name : byName.keySet().toIntArray()) {
      boolean staysItself = operator.kind == ActionOperator.Kind.COMM || !operator.names.get(name);
      sources.put(name, new ArrayList<>());
      if (staysItself && possible.get(name)) {
        sources.get(name).add(IntList.of(name));
      }
    }
    Set<IntList> innerGroups = new LinkedHashSet<>();
    for (Map.Entry<IntList, Integer> entry : operator.entries.entrySet()) {
      if (operator.kind == ActionOperator.Kind.HIDE) {
        innerGroups.add(entry.getKey());
      } else if (sources.containsKey(entry.getValue().intValue())) {
        sources.get(entry.getValue().intValue()).add(entry.getKey());
      }
    }
    if (countOrigins(wholes, sources) + countOrigins(groups, sources) > MOST_ORIGINS) {
      for (List<IntList> some : sources.values()) {
        innerGroups.addAll(some);
      }
      Set<IntList> any = withoutSums(innerGroups);
      return new AllowSet(Set.of(), any, any, takesParts);
    }
    Set<IntList> innerParties = new LinkedHashSet<>(innerGroups);
    innerGroups.addAll(origins(groups, sources, takesParts));
    Set<IntList> needed = withoutSums(innerGroups);
    if (takesParts) {
      innerParties.addAll(origins(parties, sources, false));
    }
    return new AllowSet(
        origins(wholes, sources, takesParts),
        needed,
        takesParts ? withoutSums(innerParties) : needed,
        takesParts);
  }

  /** Returns at most how many more multisets {@link #origins} makes than it is given. */
  private static double countOrigins(
      Set<IntList> results, Int2ObjectOpenHashMap<List<IntList>> sources) {
    double count = 0;
    for (IntList result : results) {
      double ways = 1;
      for (int name : result.toIntArray()) {
        ways *= Math.max(1, sources.get(name).size());
      }
      count += ways - 1;
    }
    return count;
  }

  /** Drops the groups whose names are each a group already. */
  private static Set<IntList> withoutSums(Set<IntList> groups) {
    Set<IntList> needed = new LinkedHashSet<>();
    for (IntList group : groups) {
      for (int name : group.toIntArray()) {
        if (group.size() == 1 || !groups.contains(IntList.of(name))) {
          needed.add(group);
        }
      }
    }
    return needed;
  }

  /** Replaces each name by each of its sources in turn. */
  private static Set<IntList> origins(
      Set<IntList> results, Int2ObjectOpenHashMap<List<IntList>> sources, boolean takesParts) {
    Set<IntList> all = new LinkedHashSet<>();
    for (IntList result : results) {
      Set<IntList> some = Set.of(IntList.of());
      for (int name : result.toIntArray()) {
        Set<IntList> longer = new LinkedHashSet<>();
        for (IntList start : some) {
          for (IntList source : sources.get(name)) {
            longer.add(sum(start, source));
          }
        }
        some = longer.isEmpty() && takesParts ? some : longer;
      }
      all.addAll(some);
    }
    all.remove(IntList.of());
    return all;
  }

  /** Returns the union of two multisets, each in order. */
  public static IntList sum(IntList some, IntList others) {
    int[] both = Arrays.copyOf(some.toIntArray(), some.size() + others.size());
    others.getElements(0, both, some.size(), others.size());
    Arrays.sort(both);
    return IntArrayList.wrap(both);
  }

  /** Returns the names of one multiset that another lacks, with repeats. */
  private static IntList minus(IntList some, IntList others) {
    IntList rest = new IntArrayList(some);
    for (int index = 0; index < others.size(); index++) {
      rest.rem(others.getInt(index));
    }
    return rest;
  }

  private List<IntList> containing(int name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Returns whether a step with these names may come through as it is. */
  public boolean accepts(IntList names) {
    return takesParts ? mayGrow(names) : divides(names, true);
  }

  private boolean divides(IntList names, boolean mayTakeWhole) {
    if (names.isEmpty()) {
      return true;
    }
    for (IntList some : containing(names.getInt(0))) {
      boolean isGroup = groups.contains(some);
      if ((isGroup || mayTakeWhole)
          && minus(some, names).isEmpty()
          && divides(minus(names, some), mayTakeWhole && isGroup)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a step with these names may come through, if need be with others. */
  public boolean mayGrow(IntList names) {
    IntList ungrouped = new IntArrayList();
    for (int index = 0; index < names.size(); index++) {
      if (!inGroups.get(names.getInt(index))) {
        ungrouped.add(names.getInt(index));
      }
    }
    for (IntList whole :
        ungrouped.isEmpty() ? List.<IntList>of() : containing(ungrouped.getInt(0))) {
      if (minus(ungrouped, whole).isEmpty()) {
        return true;
      }
    }
    return ungrouped.isEmpty();
  }

  /**
   * Returns whether steps with these names may join any others, as no {@code allow} counts them.
   */
  public boolean isUnrestricted(IntList names) {
    for (int index = 0; index < names.size(); index++) {
      if (!inGroups.get(names.getInt(index))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the names that an {@code allow} may let through together with some that it counts. */
  public int[] companions(IntList names) {
    IntSet companions = new IntOpenHashSet();
    for (int name : names.toIntArray()) {
      if (!inGroups.get(name)) {
        for (IntList whole : containing(name)) {
          companions.addAll(minus(whole, names));
        }
        break;
      }
    }
    return companions.toIntArray();
  }

  /** Returns whether an action comes through only if it communicates with others here. */
  public boolean needsPartners(int name) {
    return partiesOf.containsKey(name);
  }

  /** Returns the most partners that such an action needs; 0 if there is none. */
  public int mostPartners() {
    return mostPartners;
  }

  /**
   * Returns the names that the first, second or further partner of such an action may have. They
   * are counted round its party from the action on, so for each index no two actions share a
   * partner.
   */
  public IntList partners(int name, int index) {
    long key = ((long) index << 32) | name;
    IntList names = partners.get(key);
    if (names == null) {
      IntSet found = new IntOpenHashSet();
      for (IntList party : partiesOf.get(name)) {
        int size = party.size();
        for (int own = party.indexOf(name); own <= party.lastIndexOf(name); own++) {
          found.add(party.getInt((own + 1 + index % (size - 1)) % size));
        }
      }
      names = new IntArrayList(found);
      partners.put(key, names);
    }
    return names;
  }

  /** For names that are not accepted, returns others of which one at least must join them. */
  public int[] needs(IntList names) {
    IntSet needed = new IntOpenHashSet();
    for (int name : names.toIntArray()) {
      IntSet missing = new IntOpenHashSet();
      boolean isStranded = true;
      for (IntList some : containing(name)) {
        IntList lacking = minus(some, names);
        isStranded &= !lacking.isEmpty();
        for (int other : lacking.toIntArray()) {
          missing.add(other);
        }
        for (int other : minus(some, IntList.of(name)).toIntArray()) {
          needed.add(other);
        }
      }
      if (isStranded) {
        return missing.toIntArray();
      }
    }
    return needed.toIntArray();
  }
}
