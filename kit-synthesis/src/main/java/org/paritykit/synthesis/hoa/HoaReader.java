package org.paritykit.synthesis.hoa;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.determinise.ZielonkaTree;
import org.paritykit.synthesis.symbolic.Signals;

/**
 * Reads a deterministic automaton or a game of Spot, some of whose propositions the controller
 * sets.
 */
public final class HoaReader {
  static final int MOST = Integer.MAX_VALUE / 4;

  private final HoaLexer tokens;
  private final Settings settings;
  private final Map<String, Integer> aliases = new HashMap<>();

  /** The states are numbered anew as they are met, so that a large number costs no memory. */
  private final Numbering<Integer> states = new Numbering<>();

  private final Int2IntOpenHashMap transitions = new Int2IntOpenHashMap();
  private final Numbering<GivenAutomaton.Arrow> arrows = new Numbering<>();
  private final Signals signals;
  private final Diagrams diagrams;

  /** Twice a set for its edges, and one more for all others; in the order of the condition. */
  private final Numbering<Integer> colours = new Numbering<>();

  private final Diagrams conditions;

  private final BitSet complemented = new BitSet();
  private int condition = -1;
  private int stateBound = MOST;
  private int setCount;
  private int depth;

  /** For a game, who owns each state, by its number in the file. */
  private @Nullable List<Player> owners;

  private int ownersOffset;
  private final Int2IntOpenHashMap stateOffsets = new Int2IntOpenHashMap();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private HoaReader(Propositions propositions, Settings settings) {
    this.tokens = new HoaLexer(propositions.text);
    this.settings = settings;
    signals = propositions.signals(settings);
    diagrams = signals.diagrams;
    conditions = new Diagrams(settings);
  }

  /** Reads the rest of the text that the propositions are from. */
  public static GivenAutomaton read(Propositions propositions, Settings settings) {
    HoaReader reader = new HoaReader(propositions, settings);
    GivenAutomaton automaton =
        DeepTask.run(settings.limit(Limit.RECURSION), propositions.text.name(), reader::automaton);
    reader.warnings.forEach(settings::warn);
    return automaton;
  }

  private GivenAutomaton automaton() {
    while (!tokens.at("--BODY--")) {
      header();
    }
    if (states.objects().isEmpty() || condition < 0) {
      throw tokens.source.error(
          tokens.start,
          "the header '" + (condition < 0 ? "Acceptance:" : "Start:") + "' is missing",
          "");
    }
    for (tokens.next(); !tokens.at("--END--"); ) {
      restartable(this::state);
    }
    tokens.next();
    if (tokens.first != 0) {
      throw tokens.source.error(
          tokens.start,
          "a file holds one automaton",
          owners == null ? "" : "With --decompose=no, ltlsynt prints the whole game as one.");
    }
    ZielonkaTree tree = new ZielonkaTree(conditions, condition, colours.objects().size());
    if (owners == null) {
      return new GivenAutomaton(signals, transitions, arrows.objects(), tree, false);
    }
    SplitSteps game = new SplitSteps(signals, transitions, arrows, this::ownerOf, this::faultAt);
    if (game.areOwnersSwapped) {
      warnings.add(
          new Diagnostic(
              tokens.source.locate(ownersOffset),
              "each player's states have the other's signals on their edges, so the players are swapped",
              "The controller moves first. ltlsynt prints such games with --algo=sd --semantics=Moore."));
    }
    return new GivenAutomaton(
        signals, game.joined(), arrows.objects(), tree, game.first == Player.EVEN);
  }

  private Player ownerOf(int state) {
    int number = states.objects().get(state);
    if (number >= requireNonNull(owners).size()) {
      throw tokens.source.error(ownersOffset, "this gives no player for state " + number, "");
    }
    return owners.get(number);
  }

  private InputException faultAt(int state, String fault) {
    return tokens.source.error(
        stateOffsets.get(state),
        fault,
        "With spot-state-player the players take turns: 0 sets the inputs, and 1 the outputs.");
  }

  /** Reads a piece of the text, and reads it again if its labels need another order of signals. */
  private void restartable(Runnable reading) {
    int start = tokens.start;
    diagrams.restartable(
        () -> {
          tokens.rewind(start);
          depth = 0;
          reading.run();
          return tokens;
        });
  }

  private void header() {
    int start = tokens.start;
    if (!tokens.atHeading() || tokens.first == 0 || tokens.first == '-') {
      throw tokens.unexpected("a header or '--BODY--'");
    }
    String heading = tokens.token();
    tokens.next();
    switch (heading) {
      case "States:" -> stateBound = tokens.number("the number of states", MOST);
      case "Start:" -> {
        if (target() > 0) {
          throw notDeterministic(start, "it has two initial states");
        }
      }
      case "Alias:" -> {
        String alias = tokens.token();
        tokens.next();
        restartable(
            () -> aliases.put(alias, diagrams.keep(junction(true, diagrams, this::proposition))));
      }
      case "Acceptance:" -> {
        setCount = tokens.number("the number of acceptance sets", 1 << 24);
        condition = junction(true, conditions, this::recurrence);
      }
      case "spot-state-player:" -> {
        ownersOffset = start;
        for (owners = new ArrayList<>(); !tokens.atHeading(); ) {
          owners.add(tokens.number("a player", 2) == 1 ? Player.EVEN : Player.ODD);
        }
      }
      default -> {
        if (Character.isUpperCase(heading.charAt(0))
            && !heading.equals("HOA:")
            && !heading.equals("AP:")) {
          throw tokens.source.error(
              start, "this header is unknown, and its capital says that it matters", "");
        }
        while (!tokens.atHeading()) {
          tokens.next();
        }
      }
    }
  }

  private InputException notDeterministic(int offset, String reason) {
    return tokens.source.error(
        offset,
        "the automaton is not deterministic: " + reason,
        "Give its formula instead, or determinise it with Spot: autfilt -D -P");
  }

  private int target() {
    int state = states.add(tokens.number("a state", stateBound));
    if (tokens.first == '&') {
      throw notDeterministic(tokens.start, "it is alternating");
    }
    return state;
  }

  /**
   * Reads a disjunction or a conjunction. The last operands mostly come last in the diagram too.
   */
  private int junction(boolean isOr, Diagrams over, IntSupplier atom) {
    IntArrayList operands = new IntArrayList(2);
    do {
      operands.add(isOr ? junction(false, over, atom) : unit(over, atom));
    } while (tokens.accept(isOr ? '|' : '&'));
    int all = operands.popInt();
    while (!operands.isEmpty()) {
      all = isOr ? over.or(all, operands.popInt()) : over.and(all, operands.popInt());
    }
    return all;
  }

  private int unit(Diagrams over, IntSupplier atom) {
    if (++depth > settings.limit(Limit.RECURSION)) {
      throw new LimitException(
          Limit.RECURSION,
          settings.limit(Limit.RECURSION),
          tokens.source.locate(tokens.start) + ": the brackets are nested too deeply");
    }
    int unit;
    if (tokens.accept('!')) {
      unit = over.not(unit(over, atom));
    } else if (tokens.accept('(')) {
      unit = junction(true, over, atom);
      tokens.expect(')');
    } else {
      unit =
          tokens.accept('t')
              ? Diagrams.TRUE
              : tokens.accept('f') ? Diagrams.FALSE : atom.getAsInt();
    }
    depth--;
    return unit;
  }

  private int proposition() {
    Integer alias = tokens.first == '@' ? aliases.get(tokens.token()) : null;
    if (alias == null) {
      return diagrams.literal(
          Signals.FIRST + tokens.number("a proposition or a known alias", signals.names.size()),
          true);
    }
    tokens.next();
    return alias;
  }

  private int recurrence() {
    boolean recurs = tokens.at("Inf");
    if (!recurs && !tokens.at("Fin")) {
      throw tokens.unexpected("'Inf' or 'Fin'");
    }
    tokens.next();
    tokens.expect('(');
    boolean isOutside = tokens.accept('!');
    int set = tokens.number("an acceptance set", setCount);
    tokens.expect(')');
    if (isOutside) {
      complemented.set(set);
    }
    return conditions.literal(colours.add(2 * set + (isOutside ? 1 : 0)), recurs);
  }

  private int label() {
    if (!tokens.accept('[')) {
      return -1;
    }
    int letters = junction(true, diagrams, this::proposition);
    tokens.expect(']');
    return letters;
  }

  private IntSet marks(IntSet ofState) {
    IntSet sets = new IntOpenHashSet(ofState);
    if (tokens.accept('{')) {
      while (!tokens.accept('}')) {
        sets.add(tokens.number("an acceptance set", setCount));
      }
    }
    return sets;
  }

  private void state() {
    int start = tokens.start;
    if (!tokens.at("State:")) {
      throw tokens.unexpected("'State:' or '--END--'");
    }
    tokens.next();
    int ofState = label();
    int state = states.add(tokens.number("a state", stateBound));
    if (transitions.containsKey(state)) {
      throw tokens.source.error(start, "this state is listed twice", "");
    }
    if (owners != null) {
      stateOffsets.put(state, start);
    }
    if (tokens.first == '"') {
      tokens.next();
    }
    IntSet stateMarks = marks(IntSet.of());
    int all = Diagrams.FALSE;
    int covered = Diagrams.FALSE;
    long unlabelled = 0;
    while (!tokens.atHeading()) {
      int edge = tokens.start;
      int letters = ofState >= 0 ? ofState : tokens.first == '[' ? label() : letter(unlabelled++);
      int leaf =
          diagrams.leaf(
              arrows.add(new GivenAutomaton.Arrow(target(), coloursOf(marks(stateMarks)))));
      if (diagrams.choose(diagrams.and(letters, covered), all, leaf) != leaf) {
        throw notDeterministic(edge, "an earlier edge of this state has one of these letters too");
      }
      all = diagrams.choose(letters, leaf, all);
      covered = diagrams.or(covered, letters);
    }
    if (unlabelled > 0 && unlabelled != 1L << Math.min(62, signals.names.size())) {
      throw tokens.source.error(start, "edges without labels must be one for each letter", "");
    }
    transitions.put(state, diagrams.keep(all));
  }

  /**
   * Returns the letter of an edge without a label: proposition 0 is the lowest bit of its place.
   */
  private int letter(long place) {
    int letter = Diagrams.TRUE;
    for (int bit = signals.names.size() - 1; bit >= 0; bit--) {
      letter =
          diagrams.and(
              letter,
              diagrams.literal(Signals.FIRST + bit, bit < Long.SIZE && (place >> bit & 1) == 1));
    }
    return letter;
  }

  private IntSet coloursOf(IntSet sets) {
    IntSet seen = new IntOpenHashSet();
    sets.forEach(set -> seen.add(colours.find(2 * set)));
    complemented.stream()
        .filter(set -> !sets.contains(set))
        .forEach(set -> seen.add(colours.find(2 * set + 1)));
    seen.remove(Numbering.NONE);
    return seen;
  }
}
