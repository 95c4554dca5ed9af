package org.paritykit.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;
import org.paritykit.temporal.tableau.Tableau;

/**
 * Gives the position of a formula at a point, once the letter of the point's action is known. So an
 * action atom is a constant. An operator of CTL unfolds to what holds now and one fixpoint for what
 * comes later, which all letters share; any other path formula goes to {@link Runs}.
 */
final class Points {
  final Property property;
  final PositionTable table;
  final Letters letters;
  final Settings settings;
  final StackGuard stack;

  private final IdentityHashMap<TemporalFormula<Observation>, Part> parts = new IdentityHashMap<>();

  /** The seekers of each A or E that has no other under it, by the origin of their positions. */
  final Map<Origin, Seeker> singleRuns = new HashMap<>();

  /** What is known of one part of the formula. Arrays are indexed by whether it holds. */
  private static final class Part {
    final Int2IntMap byLetter = new Int2IntOpenHashMap();
    final int[] shared = {-1, -1};
    boolean holdsInDeadlock;
    @Nullable PathAutomaton automaton;
    final @Nullable Runs[] runs = new Runs[2];
  }

  Points(Property property, Letters letters, Settings settings) {
    this.table = new PositionTable(property.span(property.root), settings);
    this.property = property;
    this.letters = letters;
    this.settings = settings;
    this.stack = new StackGuard(Tableau.levelsFor(property.root), property.text.name());
    for (TemporalFormula<Observation> formula : property.root.parts()) {
      Part part = new Part();
      part.holdsInDeadlock = findInDeadlock(formula);
      parts.put(formula, part);
    }
  }

  private Part part(TemporalFormula<Observation> formula) {
    return requireNonNull(parts.get(formula));
  }

  /**
   * Returns whether a formula holds at a deadlock without an action, after which nothing changes.
   */
  boolean holdsInDeadlock(TemporalFormula<Observation> formula) {
    return part(formula).holdsInDeadlock;
  }

  private boolean findInDeadlock(TemporalFormula<Observation> formula) {
    int count = 0;
    boolean last = false;
    for (TemporalFormula<Observation> operand : formula.operands()) {
      last = holdsInDeadlock(operand);
      count += last ? 1 : 0;
    }
    return switch (formula.operator()) {
      case ATOM -> formula.atom().kind() == Observation.Kind.DEADLOCK;
      case TRUE, AND, STRONG_RELEASE -> count == formula.operands().size();
      case FALSE, OR, WEAK_UNTIL -> count > 0;
      case NOT -> !last;
      case IMPLIES -> last || count == 0;
      case IFF -> count != 1;
      case XOR -> count == 1;
      default -> last;
    };
  }

  /** Returns the position that Even wins where a formula holds, or where it fails. */
  int at(TemporalFormula<Observation> formula, boolean holds, int letter) {
    Int2IntMap known = part(formula).byLetter;
    int key = 2 * letter + (holds ? 1 : 0);
    if (!known.containsKey(key)) {
      stack.enter(2);
      known.put(key, find(formula, holds, letter));
      stack.leave(2);
    }
    return known.get(key);
  }

  private int find(TemporalFormula<Observation> formula, boolean holds, int letter) {
    List<TemporalFormula<Observation>> operands = formula.operands();
    TemporalOperator operator = formula.operator();
    Origin origin = property.origin(formula, holds, false);
    return switch (operator) {
      case TRUE, FALSE -> table.constant((operator == TemporalOperator.TRUE) == holds, origin);
      case ATOM -> atom(formula, holds, letter, origin);
      case NOT -> at(operands.get(0), !holds, letter);
      case AND, OR, IMPLIES -> {
        IntList positions = new IntArrayList();
        for (TemporalFormula<Observation> operand : operands) {
          positions.add(
              at(
                  operand,
                  holds != (operator == TemporalOperator.IMPLIES && positions.isEmpty()),
                  letter));
        }
        yield table.junction((operator == TemporalOperator.AND) == holds, positions, origin);
      }
      case IFF, XOR -> {
        boolean areAlike = (operator == TemporalOperator.IFF) == holds;
        IntList ways = new IntArrayList();
        for (boolean left : new boolean[] {true, false}) {
          ways.add(
              table.junction(
                  true,
                  IntList.of(
                      at(operands.get(0), left, letter),
                      at(operands.get(1), left == areAlike, letter)),
                  origin));
        }
        yield table.junction(false, ways, origin);
      }
      default -> quantified(formula, holds, letter, origin);
    };
  }

  private int atom(TemporalFormula<Observation> formula, boolean holds, int letter, Origin origin) {
    Observation atom = formula.atom();
    if (atom.kind() == Observation.Kind.TAKEN) {
      return table.constant(letters.matches(letter, atom.action()) == holds, origin);
    }
    return shared(
        formula,
        holds,
        () -> {
          if (atom.kind() == Observation.Kind.DEADLOCK) {
            return table.hasStep(!holds, origin);
          }
          int[] matched = {table.constant(holds, origin)};
          return table.modality(
              !holds,
              next -> letters.matches(next, atom.action()) ? matched : PositionTable.NOWHERE,
              origin);
        });
  }

  /** Returns a formula's position that is the same for all letters. */
  private int shared(TemporalFormula<Observation> formula, boolean holds, IntSupplier position) {
    int[] known = part(formula).shared;
    if (known[holds ? 1 : 0] < 0) {
      known[holds ? 1 : 0] = position.getAsInt();
    }
    return known[holds ? 1 : 0];
  }

  private Runs runs(TemporalFormula<Observation> formula, boolean holds) {
    Part part = part(formula);
    if (part.automaton == null) {
      int levels = Tableau.levelsFor(formula);
      stack.enter(levels);
      part.automaton = PathAutomaton.of(formula, this);
      stack.leave(levels);
    }
    Runs runs = part.runs[holds ? 1 : 0];
    if (runs == null) {
      Seeker seeker = new Seeker(formula, holds, part.automaton, this);
      runs = new Runs(seeker);
      if (formula.operands().get(0).isLinear()) {
        singleRuns.put(seeker.partway, seeker);
      }
      part.runs[holds ? 1 : 0] = runs;
    }
    return runs;
  }

  private int quantified(
      TemporalFormula<Observation> formula, boolean holds, int letter, Origin origin) {
    TemporalFormula<Observation> path = formula.operands().get(0);
    boolean isAll = (formula.operator() == TemporalOperator.ALL_RUNS) == holds;
    boolean pathHolds = holds;
    while (path.operator() == TemporalOperator.NOT) {
      path = path.operands().get(0);
      pathHolds = !pathHolds;
    }
    if (path.isStateFormula()) {
      return at(path, pathHolds, letter);
    }
    if (!Property.isCtl(path)) {
      return runs(formula, holds).start(letter);
    }
    TemporalOperator operator = path.operator();
    List<TemporalFormula<Observation>> operands = path.operands();
    boolean isNext = operator == TemporalOperator.NEXT;
    boolean mustEnd =
        (operator == TemporalOperator.EVENTUALLY
                || operator == TemporalOperator.UNTIL
                || operator == TemporalOperator.STRONG_RELEASE)
            == pathHolds;
    // Any finite run can go on fairly, so fairness bears only on a run that is sought for ever.
    if (!isNext && isAll == mustEnd && !property.fairness.isEmpty()) {
      return runs(formula, holds).start(letter);
    }
    TemporalFormula<Observation> again = isNext ? operands.get(0) : formula;
    boolean againHolds = isNext ? pathHolds : holds;
    int later =
        shared(
            formula,
            holds,
            () ->
                table.step(
                    isAll,
                    next -> new int[] {at(again, againHolds, next)},
                    holdsInDeadlock(formula) == holds,
                    isNext ? 0 : mustEnd ? 1 : 2,
                    origin));
    if (isNext) {
      return later;
    }
    boolean needsRight =
        (operator == TemporalOperator.ALWAYS
                || operator == TemporalOperator.RELEASE
                || operator == TemporalOperator.STRONG_RELEASE)
            == pathHolds;
    if (operands.size() == 2) {
      later =
          table.junction(
              !needsRight, IntList.of(at(operands.get(0), pathHolds, letter), later), origin);
    }
    return table.junction(
        needsRight,
        IntList.of(at(operands.get(operands.size() - 1), pathHolds, letter), later),
        origin);
  }
}
