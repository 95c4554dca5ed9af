package org.paritykit.data.linear;

import static java.util.Objects.requireNonNull;
import static org.paritykit.model.vector.VectorSystem.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.linear.LinearSystem.Edge;
import org.paritykit.data.linear.LinearVectors.Meaning;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.vector.VectorSystem.Moves;

/** Numbers the local actions of a linear system, and joins them into events. */
final class LinearEvents {
  final Numbering<String> labels = new Numbering<>();

  private final LinearSystem system;
  private final LinearVectors vectors;
  private final Meaning meaning;
  private final Map<CommandMoves, Uses> uses = new LinkedHashMap<>();

  /** For each location, the local action that leads to each other. */
  private final List<Int2IntMap> changes = new ArrayList<>();

  private final BitSet reached = new BitSet();
  private int actionCount;

  /** The edges that have a command, and its local action for each label. */
  private static final class Uses {
    final List<Use> edges = new ArrayList<>();
    final Map<List<Value>, Integer> actions = new HashMap<>();
    int doubt = NONE;
  }

  /** An edge with its factors, of which a command is the one at a place. */
  private record Use(Edge edge, List<CommandMoves> factors, int place) {
    /** Returns whether it is the factor that has the label, or the last if none has. */
    boolean namesEvents() {
      for (int index = 0; index < factors.size(); index++) {
        if (factors.get(index).code.head != null) {
          return index == place;
        }
      }
      return place == factors.size() - 1;
    }
  }

  LinearEvents(LinearSystem system, LinearVectors vectors, Meaning meaning) {
    this.system = system;
    this.vectors = vectors;
    this.meaning = meaning;
    for (int location = 0; location < system.locations.size(); location++) {
      changes.add(new Int2IntLinkedOpenHashMap());
    }
  }

  /** Makes the commands: one for each code, or one for each location that has it. */
  Set<CommandMoves> commands(boolean readLocation) {
    Map<Long, CommandMoves> made = new HashMap<>();
    for (Edge edge : system.edges) {
      int source = readLocation ? edge.source() : NONE;
      List<CommandMoves> factors = new ArrayList<>();
      for (CommandCode code : edge.factors()) {
        CommandMoves factor = command(code, source, made);
        usesOf(factor).edges.add(new Use(edge, factors, factors.size()));
        factors.add(factor);
      }
    }
    return uses.keySet();
  }

  private CommandMoves command(CommandCode code, int source, Map<Long, CommandMoves> made) {
    long key = (long) source << 32 | code.number;
    CommandMoves command = made.get(key);
    if (command == null) {
      command = new CommandMoves(code, source, vectors);
      made.put(key, command);
      uses.put(command, new Uses());
    }
    return command;
  }

  private Uses usesOf(CommandMoves command) {
    return requireNonNull(uses.get(command));
  }

  /** Takes a location that has been reached. Its group has its number. */
  void leave(int location, Moves moves) {
    reached.set(location);
    for (int target : changes.get(location).keySet()) {
      addChange(location, target, moves);
    }
  }

  void add(CommandMoves command, Move move, int group, int[] values, Moves moves) {
    List<Value> label = move.label();
    int action = label == null ? doubt(command, moves) : action(command, label, moves);
    moves.addLocalMove(action, group, values, move.slots(), move.written());
    moves.spend(2);
  }

  private int action(CommandMoves command, List<Value> values, Moves moves) {
    Uses own = usesOf(command);
    Integer known = own.actions.get(values);
    if (known != null) {
      return known;
    }
    Object head = command.code.head;
    String text = head == null ? "" : meaning.label(head, values, vectors.evaluator);
    int action = text == null ? doubt(command, moves) : actionCount++;
    own.actions.put(values, action);
    for (Use use : own.edges) {
      if (text != null && use.namesEvents()) {
        addEvent(labels.add(text), use, use.factors.size(), use.edge.target(), action, moves);
      }
    }
    return action;
  }

  /** A doubt counts where the factors before it hold. Later ones may be in doubt themselves. */
  private int doubt(CommandMoves command, Moves moves) {
    Uses own = usesOf(command);
    if (own.doubt == NONE) {
      int target = meaning.doubted(moves);
      own.doubt = actionCount++;
      for (Use use : own.edges) {
        addEvent(labels.add(""), use, use.place, target, own.doubt, moves);
      }
    }
    return own.doubt;
  }

  /** Joins a local action with the other factors among the first so many. */
  private void addEvent(int label, Use use, int count, int target, int action, Moves moves) {
    IntArrayList actions = IntArrayList.of(action);
    for (int index = 0; index < count; index++) {
      if (index != use.place) {
        actions.add(action(use.factors.get(index), List.of(), moves));
      }
    }
    int source = use.edge.source();
    if (vectors.locationSlot() != NONE) {
      if (!changes.get(source).containsKey(target)) {
        changes.get(source).put(target, actionCount++);
        if (reached.get(source)) {
          addChange(source, target, moves);
        }
      }
      actions.add(changes.get(source).get(target));
    }
    moves.addEvent(label, actions.toIntArray(), new int[0]);
    moves.spend(4);
  }

  /** A change of location also clears the parameters that the target lacks. */
  private void addChange(int source, int target, Moves moves) {
    Reading reading = new Reading(new BitSet(), new int[0], vectors.evaluator.values, false);
    if (system.locations.get(target).parameters() != null) {
      Set<Part> kept = new HashSet<>();
      for (Variable parameter : system.parametersOf(target)) {
        kept.add(vectors.partOf(parameter));
      }
      for (Variable parameter : system.parametersOf(source)) {
        if (!kept.contains(vectors.partOf(parameter))) {
          reading.clear(vectors.partOf(parameter));
        }
      }
    }
    reading.slots.add(vectors.locationSlot());
    reading.written.add(target);
    moves.addLocalMove(
        changes.get(source).get(target),
        source,
        new int[] {source},
        reading.slots.toIntArray(),
        reading.written.toIntArray());
  }
}
