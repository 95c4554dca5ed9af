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
import org.jspecify.annotations.Nullable;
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

  /** An edge of which a command is the code, or else the context. */
  private record Use(Edge edge, @Nullable CommandMoves context, boolean isContext) {}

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
      CommandMoves context = edge.context() == null ? null : command(edge.context(), source, made);
      if (context != null) {
        usesOf(context).edges.add(new Use(edge, null, true));
      }
      usesOf(command(edge.code(), source, made)).edges.add(new Use(edge, context, false));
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
    String text = meaning.label(command.code.head, values, vectors.evaluator);
    int action = text == null ? doubt(command, moves) : actionCount++;
    own.actions.put(values, action);
    for (Use use : own.edges) {
      if (text != null && !use.isContext) {
        addEvent(labels.add(text), use, use.edge.target(), action, moves);
      }
    }
    return action;
  }

  private int doubt(CommandMoves command, Moves moves) {
    Uses own = usesOf(command);
    if (own.doubt == NONE) {
      int target = meaning.doubted(moves);
      own.doubt = actionCount++;
      for (Use use : own.edges) {
        addEvent(labels.add(""), use, target, own.doubt, moves);
      }
    }
    return own.doubt;
  }

  private void addEvent(int label, Use use, int target, int action, Moves moves) {
    IntArrayList actions = IntArrayList.of(action);
    if (use.context != null) {
      actions.add(action(use.context, List.of(), moves));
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
