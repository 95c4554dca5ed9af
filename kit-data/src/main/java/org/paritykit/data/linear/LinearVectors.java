package org.paritykit.data.linear;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.model.vector.VectorSystem.Group;

/**
 * A linear system as a system of vectors: the slots of the parameters, and then one for the
 * location. An event joins a change of location and the factors of a command, so each is learnt by
 * itself, and once for all locations that have it.
 *
 * <p>That asks a command about values that only other locations have. If one such evaluation takes
 * long, the search starts again with commands that read the location too. It also starts again to
 * split a struct or a list that has many values. One thread at a time may search it.
 */
public final class LinearVectors implements VectorSystem {
  private static final int FEW_VALUES = 8;
  private static final int QUESTIONS_PER_VALUE = 16;
  private static final int MANY_SLOTS = 1 << 11;

  /** Steps of the evaluator that take about as long as a transition of a plain search. */
  private static final int STEPS_PER_TRANSITION = 4;

  /** What the moves of the system mean. Searches that run side by side share it. */
  public interface Meaning {
    /** Returns the text of a label, or null if it has none. */
    @Nullable String label(Object head, List<Value> values, Evaluator evaluator);

    /**
     * Returns the location to which a move leads if it cannot be worked out. It may instead have
     * the system replaced.
     */
    int doubted(Moves moves);
  }

  /** A location, and a value for each of its parameters. */
  public record State(int location, List<Value> values) {}

  public final Meaning meaning;

  /** By the number of their parameter. */
  final List<Part> parts;

  final Evaluator evaluator;
  boolean hasMisfit;

  private final LinearSystem system;
  private final State start;
  private final boolean readsLocation;
  private final int mostValues;
  private final List<Part> partsBySlot = new ArrayList<>();
  private final int locationSlot;
  private final int[] initial;

  /** One without commands reads one slot, to hear which locations or values are reached. */
  private final List<Group> groups = new ArrayList<>();

  private final List<List<CommandMoves>> commandsByGroup = new ArrayList<>();
  private final int firstGroups;
  private final LinearEvents events;

  /** The slots of which a command requires a value, and those for which one may take a symbol. */
  private final BitSet requiredSlots = new BitSet();

  private final BitSet unreadSlots = new BitSet();

  /** For each slot, the number of values at which it is next considered for a split. */
  private final int[] nextLooks;

  private @Nullable Moves listener;

  /** Takes the number of values past which a struct or a list is split. */
  public static LinearVectors of(
      LinearSystem system, State start, Meaning meaning, Settings settings, int mostValues) {
    List<Part> parts = new ArrayList<>();
    for (Variable parameter : system.parameters.representatives) {
      String owner = system.parameters.owners.get(parts.size());
      parts.add(new Part(parameter, "'" + parameter.name + "' of " + owner));
    }
    return new LinearVectors(system, start, meaning, settings, parts, false, mostValues);
  }

  private LinearVectors(
      LinearSystem system,
      State start,
      Meaning meaning,
      Settings settings,
      List<Part> parts,
      boolean readsLocation,
      int mostValues) {
    this.system = system;
    this.start = start;
    this.meaning = meaning;
    this.parts = parts;
    this.readsLocation = readsLocation;
    this.mostValues = mostValues;
    evaluator = new Evaluator(system.program, new Fuel(system.span, settings));
    for (Part part : parts) {
      part.addWithSlots(partsBySlot);
    }
    for (int slot = 0; slot < partsBySlot.size(); slot++) {
      partsBySlot.get(slot).slot = slot;
    }
    nextLooks = new int[partsBySlot.size()];
    Arrays.fill(nextLooks, mostValues);
    locationSlot = system.locations.size() > 1 ? partsBySlot.size() : NONE;
    initial = vector(start, true);
    events = new LinearEvents(system, this, meaning);
    for (int location = 0; locationSlot != NONE && location < system.locations.size(); location++) {
      groups.add(new Group(new int[] {locationSlot}, new int[] {location}, new int[0]));
      commandsByGroup.add(List.of());
    }
    addCommands();
    for (int slot = 0; slot < partsBySlot.size(); slot++) {
      if (requiredSlots.get(slot) || unreadSlots.get(slot)) {
        groups.add(new Group(new int[] {slot}, new int[] {NONE}, new int[0]));
        commandsByGroup.add(List.of());
      }
    }
    firstGroups = groups.size();
  }

  /** Commands that start by reading the same share a group. */
  private void addCommands() {
    Map<List<Object>, Integer> alike = new HashMap<>();
    for (CommandMoves command : events.commands(readsLocation && locationSlot != NONE)) {
      int[] reads = command.first.stream().toArray();
      int[] required = new int[reads.length];
      for (int index = 0; index < reads.length; index++) {
        required[index] = command.required.get(reads[index]);
        requiredSlots.set(reads[index], requiredSlots.get(reads[index]) || required[index] != NONE);
      }
      BitSet unread = (BitSet) command.all.clone();
      unread.andNot(command.first);
      unreadSlots.or(unread);
      BitSet written = new BitSet();
      for (int parameter : command.code.written) {
        // What it does with a split one only its moves can tell.
        if (!parts.get(parameter).isSplit()) {
          written.set(parts.get(parameter).slot);
        }
      }
      List<Object> key = List.of(command.first, IntArrayList.wrap(required), written);
      if (alike.putIfAbsent(key, groups.size()) == null) {
        groups.add(new Group(reads, required, written.stream().toArray()));
        commandsByGroup.add(new ArrayList<>());
      }
      commandsByGroup.get(requireNonNull(alike.get(key))).add(command);
    }
  }

  void addGroup(CommandMoves command, BitSet reads, int[] required) {
    Group group = new Group(reads.stream().toArray(), required, new int[0]);
    groups.add(group);
    commandsByGroup.add(List.of(command));
    requireNonNull(listener).addGroup(group);
  }

  /** Returns the vector of a state, in which a value that no slot has been given is negative. */
  public synchronized int[] vector(State state) {
    return vector(state, false);
  }

  private int[] vector(State state, boolean mayNumber) {
    int[] vector = new int[partsBySlot.size() + (locationSlot == NONE ? 0 : 1)];
    Reading reading = new Reading(new BitSet(), vector, evaluator.values, mayNumber);
    List<Variable> parameters = system.parametersOf(state.location);
    for (int index = 0; index < parameters.size(); index++) {
      reading.write(partOf(parameters.get(index)), state.values.get(index));
    }
    for (int index = 0; index < reading.slots.size(); index++) {
      vector[reading.slots.getInt(index)] = reading.written.getInt(index);
    }
    if (locationSlot != NONE) {
      vector[locationSlot] = state.location;
    }
    if (reading.hasMisfit) {
      hasMisfit |= mayNumber;
      Arrays.fill(vector, 0, partsBySlot.size(), Numbering.NONE);
    }
    return vector;
  }

  /** Returns the state of a vector that has been reached. */
  public synchronized State state(int[] vector) {
    int location = locationSlot == NONE ? 0 : vector[locationSlot];
    BitSet all = new BitSet();
    all.set(0, vector.length);
    Reading reading = new Reading(all, vector, evaluator.values, false);
    List<Value> values = new ArrayList<>();
    for (Variable parameter : system.parametersOf(location)) {
      values.add(requireNonNull(reading.valueOf(partOf(parameter))));
    }
    return new State(location, values);
  }

  Part partOf(Variable parameter) {
    return parts.get(system.parameters.numberOf(parameter));
  }

  @Override
  public int[] initial() {
    return initial;
  }

  @Override
  public List<Group> groups() {
    return List.copyOf(groups.subList(0, firstGroups));
  }

  @Override
  public int locationSlot() {
    return locationSlot;
  }

  @Override
  public synchronized void learn(int group, int[] values, Moves moves) {
    listener = moves;
    int[] reads = groups.get(group).reads();
    if (commandsByGroup.get(group).isEmpty()) {
      if (reads[0] == locationSlot) {
        events.leave(values[0], moves);
      } else {
        reviewReached(reads[0], values[0], moves);
      }
      return;
    }
    int[] vector = new int[initial.length];
    BitSet given = new BitSet();
    for (int index = 0; index < reads.length; index++) {
      vector[reads[index]] = values[index];
      given.set(reads[index]);
    }
    long before = evaluator.fuel.stepsTaken();
    for (CommandMoves command : commandsByGroup.get(group)) {
      for (Move move : movesOf(command, given, vector, moves)) {
        events.add(command, move, group, values, moves);
        review(move, moves);
      }
      review(command, moves);
    }
    long taken = evaluator.fuel.stepsTaken() - before;
    moves.spend((int) Math.min(1 << 24, 2 + taken / STEPS_PER_TRANSITION));
  }

  private List<Move> movesOf(CommandMoves command, BitSet given, int[] vector, Moves moves) {
    boolean mayBeInVain = command.source == NONE && locationSlot != NONE;
    Supplier<@Nullable List<Move>> work =
        () -> {
          List<Move> found = new ArrayList<>();
          command.find(given, vector, found);
          return found;
        };
    Optional<List<Move>> found;
    try {
      evaluator.values.forgetSymbols();
      found =
          evaluator.fuel.run(
              command.code.span,
              () -> Optional.ofNullable(mayBeInVain ? evaluator.fuel.attempt(work) : work.get()));
    } catch (InputException | LimitException fault) {
      found = Optional.empty();
    }
    if (found.isEmpty() && mayBeInVain) {
      moves.replaceBy(copy(Integer.MAX_VALUE, true));
    }
    if (hasMisfit) {
      moves.replaceBy(twin());
    }
    return found.orElse(List.of(Move.DOUBT));
  }

  /** Has the system replaced if a slot holds what its commands were not made for. */
  private void reviewReached(int slot, int entry, Moves moves) {
    Part part = partsBySlot.get(slot);
    if (part.entries.objects().get(entry) instanceof Value value
        && ((requiredSlots.get(slot) && !value.isExact)
            || (unreadSlots.get(slot) && value.isVague))) {
      part.mayBeInexact = true;
      part.mayBeUndefined |= value.isVague;
      moves.replaceBy(twin());
    }
  }

  /** Has a part split if a move gives it one value too many. */
  private void review(Move move, Moves moves) {
    for (int index = 0; index < move.slots().length; index++) {
      int slot = move.slots()[index];
      Part part = partsBySlot.get(slot);
      if (part.entryCount() > nextLooks[slot]) {
        nextLooks[slot] = 2 * part.entryCount();
        if (partsBySlot.size() < MANY_SLOTS && part.maySplit(evaluator.domains)) {
          // Parts are often alike, so all that are nearly as large go too, which spares restarts.
          moves.replaceBy(copy(mostValues / 2, readsLocation));
        }
      }
    }
  }

  /** Several structs or lists with few values each may still have many combinations. */
  private void review(CommandMoves command, Moves moves) {
    long many = QUESTIONS_PER_VALUE * (mostValues + 1L);
    if (++command.questions % many != 0 || partsBySlot.size() >= MANY_SLOTS) {
      return;
    }
    int most = 0;
    for (Part part : partsBySlot) {
      if (command.all.get(part.slot)
          && part.entryCount() > most
          && part.maySplit(evaluator.domains)) {
        most = part.entryCount();
      }
    }
    if (most > FEW_VALUES) {
      moves.replaceBy(copy(Math.max(FEW_VALUES, most / 4), readsLocation));
    }
  }

  @Override
  public synchronized VectorSystem twin() {
    return copy(Integer.MAX_VALUE, readsLocation);
  }

  private LinearVectors copy(int mostEntries, boolean withLocation) {
    List<Part> copies = new ArrayList<>();
    for (Part part : parts) {
      copies.add(part.copy(mostEntries, evaluator.domains));
    }
    LinearVectors copy =
        new LinearVectors(
            system, start, meaning, evaluator.fuel.settings(), copies, withLocation, mostValues);
    return copy.hasMisfit ? copy.copy(Integer.MAX_VALUE, withLocation) : copy;
  }

  @Override
  public List<String> labels() {
    return events.labels.objects();
  }

  @Override
  public String slotName(int slot) {
    return slot == locationSlot ? "the place in the text" : partsBySlot.get(slot).name;
  }

  @Override
  public int valueCount(int slot) {
    return slot == locationSlot ? system.locations.size() : partsBySlot.get(slot).entryCount();
  }
}
