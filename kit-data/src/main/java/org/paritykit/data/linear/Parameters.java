package org.paritykit.data.linear;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.linear.LinearSystem.Location;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Numbers the parameters of all locations. Those that have one name, or are handed on to each
 * other, get one number where they can, so that a command need not read what it only copies.
 */
final class Parameters {
  /** One of those that have each number. */
  final List<Variable> representatives = new ArrayList<>();

  /** The name of a location that has it. */
  final List<String> owners = new ArrayList<>();

  private final Map<Variable, Shared> shared = new LinkedHashMap<>();

  /** Parameters of different locations. */
  private static final class Shared {
    final List<Variable> members = new ArrayList<>();
    final BitSet locations = new BitSet();
    int number = -1;
  }

  Parameters(List<Location> locations, List<Command> commands) {
    for (int location = 0; location < locations.size(); location++) {
      for (Variable parameter : parametersOf(locations.get(location))) {
        if (!shared.containsKey(parameter)) {
          shared.put(parameter, new Shared());
          sharedOf(parameter).members.add(parameter);
        }
        sharedOf(parameter).locations.set(location);
      }
    }
    joinHandedOn(locations, commands, true);
    joinHandedOn(locations, commands, false);
    joinNamesakes();
    joinLocalOnes();
    for (Map.Entry<Variable, Shared> entry : shared.entrySet()) {
      if (entry.getValue().number < 0) {
        entry.getValue().number = representatives.size();
        representatives.add(entry.getKey());
        owners.add(locations.get(entry.getValue().locations.nextSetBit(0)).name());
      }
    }
  }

  private static List<Variable> parametersOf(Location location) {
    return requireNonNullElse(location.parameters(), List.of());
  }

  /** Returns the number of a parameter, or -1 for another variable. */
  int numberOf(Variable variable) {
    Shared own = shared.get(variable);
    return own == null ? -1 : own.number;
  }

  private void joinHandedOn(List<Location> locations, List<Command> commands, boolean namesakes) {
    for (Command command : commands) {
      List<Variable> targets = parametersOf(locations.get(command.target()));
      for (int index = 0; command.source() != command.target() && index < targets.size(); index++) {
        if (command.arguments().get(index) instanceof Term.Use use
            && shared.containsKey(use.variable())
            && use.variable().name.equals(targets.get(index).name) == namesakes) {
          join(use.variable(), targets.get(index));
        }
      }
    }
  }

  private void joinNamesakes() {
    Map<List<Object>, Variable> first = new HashMap<>();
    for (Variable parameter : shared.keySet()) {
      Variable earlier = first.putIfAbsent(List.of(parameter.name, parameter.sort), parameter);
      if (earlier != null) {
        join(earlier, parameter);
      }
    }
  }

  /** Many locations that have one more parameter each should not make as many slots. */
  private void joinLocalOnes() {
    Map<Sort, List<Variable>> bySort = new HashMap<>();
    for (Variable parameter : shared.keySet()) {
      if (sharedOf(parameter).locations.cardinality() == 1) {
        bySort.putIfAbsent(parameter.sort, new ArrayList<>());
        List<Variable> earlier = requireNonNull(bySort.get(parameter.sort));
        boolean isJoined = false;
        for (int index = 0; !isJoined && index < earlier.size(); index++) {
          isJoined = join(earlier.get(index), parameter);
        }
        if (!isJoined) {
          earlier.add(parameter);
        }
      }
    }
  }

  private boolean join(Variable one, Variable other) {
    Shared kept = sharedOf(one);
    Shared joined = sharedOf(other);
    if (kept.locations.intersects(joined.locations) || !one.sort.equals(other.sort)) {
      return false;
    }
    kept.locations.or(joined.locations);
    kept.members.addAll(joined.members);
    for (Variable member : joined.members) {
      shared.put(member, kept);
    }
    return true;
  }

  private Shared sharedOf(Variable parameter) {
    return requireNonNull(shared.get(parameter));
  }
}
