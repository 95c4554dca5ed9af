package org.paritykit.mucalc.temporal;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * CTL* on the points of a small model. For "some run" it guesses at each point the truth of every
 * temporal part at the next, and looks for a fair path through the guesses that fit together.
 */
final class NaiveTemporal {
  record Step(int from, String label, int to) {}

  /** The label is empty where no action led there. */
  private record Point(int state, String label) {}

  private final List<Step> steps;
  private final List<Point> points = new ArrayList<>();
  private final Map<TemporalFormula<String>, BitSet> quantified = new HashMap<>();

  private List<String> weak = List.of();
  private List<String> strong = List.of();

  NaiveTemporal(int stateCount, List<Step> steps) {
    this.steps = steps;
    IntStream.range(0, stateCount).forEach(state -> points.add(new Point(state, "")));
    steps.stream().map(step -> new Point(step.to, step.label)).distinct().forEach(points::add);
  }

  /** Lets only the runs count that are weakly fair to some labels, and strongly to others. */
  NaiveTemporal fairTo(List<String> weakLabels, List<String> strongLabels) {
    weak = weakLabels;
    strong = strongLabels;
    return this;
  }

  boolean holds(TemporalFormula<String> formula, int state) {
    return truth(formula, state, List.of(), 0);
  }

  private Stream<Step> stepsOf(int point) {
    return steps.stream().filter(step -> step.from == points.get(point).state);
  }

  private boolean isEnabled(String label, int point) {
    return stepsOf(point).anyMatch(step -> step.label.equals(label));
  }

  private boolean truth(
      TemporalFormula<String> formula,
      int point,
      List<TemporalFormula<String>> guessed,
      int guess) {
    IntPredicate operand = index -> truth(formula.operands().get(index), point, guessed, guess);
    boolean next = guessed.contains(formula) && (guess >> guessed.indexOf(formula) & 1) == 1;
    return switch (formula.operator()) {
      case TRUE, AND -> IntStream.range(0, formula.operands().size()).allMatch(operand);
      case FALSE, OR -> IntStream.range(0, formula.operands().size()).anyMatch(operand);
      case ATOM ->
          switch (formula.atom()) {
            case "deadlock" -> stepsOf(point).findAny().isEmpty();

            case "{!b}" -> !Set.of("", "b").contains(points.get(point).label);
            default ->
                formula.atom().startsWith("enabled(")
                    ? isEnabled(formula.atom().substring(8, formula.atom().length() - 1), point)
                    : points.get(point).label.equals(formula.atom());
          };
      case NOT -> !operand.test(0);
      case IMPLIES -> !operand.test(0) || operand.test(1);
      case IFF -> operand.test(0) == operand.test(1);
      case XOR -> operand.test(0) != operand.test(1);
      case NEXT -> next;
      case EVENTUALLY -> operand.test(0) || next;
      case ALWAYS -> operand.test(0) && next;
      case UNTIL, WEAK_UNTIL -> operand.test(1) || (operand.test(0) && next);
      case RELEASE, STRONG_RELEASE -> operand.test(1) && (operand.test(0) || next);
      case SOME_RUN -> onSomeRun(formula.operands().get(0)).get(point);
      case ALL_RUNS -> !onSomeRun(formula.operands().get(0).not()).get(point);
    };
  }

  private static void addTemporal(
      TemporalFormula<String> formula, List<TemporalFormula<String>> found) {
    if (formula.operator().isTemporal() && !found.contains(formula)) {
      found.add(formula);
    }
    if (!formula.operator().isQuantifier()) {
      formula.operands().forEach(operand -> addTemporal(operand, found));
    }
  }

  private BitSet onSomeRun(TemporalFormula<String> path) {
    if (quantified.containsKey(path)) {
      return quantified.get(path);
    }
    List<TemporalFormula<String>> guessed = new ArrayList<>();
    addTemporal(path, guessed);
    int bits = guessed.size();
    int count = points.size() << bits;
    List<BitSet> predecessors = new ArrayList<>();
    List<BitSet> fair = Stream.generate(BitSet::new).limit(bits + 1).toList();
    fair.get(bits).set(0, count);
    for (int node = 0; node < count; node++) {
      int point = node >> bits;
      int guess = node & ((1 << bits) - 1);
      int fittingGuess = 0;
      for (int bit = 0; bit < bits; bit++) {
        TemporalFormula<String> part = guessed.get(bit);
        fittingGuess |=
            truth(
                    part.operator() == TemporalOperator.NEXT ? part.operands().get(0) : part,
                    point,
                    guessed,
                    guess)
                ? 1 << bit
                : 0;
        // An operator is settled where its truth does not hang on the guess, or is the one for
        // "never".
        boolean mayGoOn =
            Set.of(TemporalOperator.ALWAYS, TemporalOperator.WEAK_UNTIL, TemporalOperator.RELEASE)
                .contains(part.operator());
        boolean now = truth(part, point, guessed, guess);
        fair.get(bit)
            .set(
                node,
                part.operator() == TemporalOperator.NEXT
                    || now == mayGoOn
                    || now == truth(part, point, guessed, guess ^ 1 << bit));
      }
      BitSet sources = new BitSet();
      for (int source = 0; source < points.size(); source++) {
        sources.set(source << bits | fittingGuess, follows(points.get(point), source));
      }
      predecessors.add(sources);
    }
    BitSet alive = withPathFairToLabels(predecessors, fair, bits);
    BitSet result = new BitSet();
    alive.stream()
        .filter(node -> truth(path, node >> bits, guessed, node & ((1 << bits) - 1)))
        .forEach(node -> result.set(node >> bits));
    quantified.put(path, result);
    return result;
  }

  private boolean follows(Point next, int source) {
    return next.label.isEmpty()
        ? next.state == points.get(source).state && stepsOf(source).findAny().isEmpty()
        : steps.contains(new Step(points.get(source).state, next.label, next.state));
  }

  /** Tries each set of strongly fair labels as those that are never enabled in the end. */
  private BitSet withPathFairToLabels(List<BitSet> predecessors, List<BitSet> fair, int bits) {
    Function<IntPredicate, BitSet> nodesWhere =
        test ->
            IntStream.range(0, predecessors.size())
                .filter(node -> test.test(node >> bits))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    BitSet alive = new BitSet();
    for (Set<String> ceasing : Sets.powerSet(Set.copyOf(strong))) {
      List<BitSet> goals = new ArrayList<>(fair);
      for (String label : weak) {
        goals.add(
            nodesWhere.apply(
                point -> points.get(point).label.equals(label) || !isEnabled(label, point)));
      }
      for (String label : Sets.difference(Set.copyOf(strong), ceasing)) {
        goals.add(nodesWhere.apply(point -> points.get(point).label.equals(label)));
      }
      BitSet within =
          nodesWhere.apply(point -> ceasing.stream().noneMatch(label -> isEnabled(label, point)));
      alive.or(withFairPath(predecessors, goals, within));
    }
    for (int before = -1; before != alive.cardinality(); ) {
      before = alive.cardinality();
      IntStream.of(alive.stream().toArray()).forEach(node -> alive.or(predecessors.get(node)));
    }
    return alive;
  }

  private static BitSet withFairPath(List<BitSet> predecessors, List<BitSet> fair, BitSet within) {
    BitSet alive = (BitSet) within.clone();
    for (int before = -1; before != alive.cardinality(); ) {
      before = alive.cardinality();
      for (BitSet goals : fair) {
        BitSet reaching = new BitSet();
        Deque<Integer> pending =
            new ArrayDeque<>(goals.stream().filter(alive::get).boxed().toList());
        while (!pending.isEmpty()) {
          predecessors.get(pending.pop()).stream()
              .filter(source -> within.get(source) && !reaching.get(source))
              .forEach(
                  source -> {
                    reaching.set(source);
                    pending.push(source);
                  });
        }
        alive.and(reaching);
      }
    }
    return alive;
  }
}
