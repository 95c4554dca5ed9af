package org.paritykit.process.tree;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.process.testing.Specifications.ACTIONS;
import static org.paritykit.process.testing.Specifications.numbered;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.explore.Discovery;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.LocalState;
import org.paritykit.process.step.OpenStep;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.StepSink;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.Summand;
import org.paritykit.process.step.TreeComposer;
import org.paritykit.process.testing.RandomTree;
import org.paritykit.process.tree.Synchronisation.Participant;
import org.paritykit.process.tree.Synchronisation.Source;

class OperatorTreeTest {
  private static final String CELL =
      "proc Cell(id: Nat) = sum m: Nat. get(m) . put(m + id) . Cell(id);";

  private static Semantics read(String text) {
    return Semantics.of(WholeText.of("model", ACTIONS + text), Settings.defaults());
  }

  private static @Nullable List<Synchronisation> synchronisations(
      OperatorTree tree, Semantics semantics) {
    List<Set<ActionNames>> names =
        tree.leaves.stream().map(leaf -> requireNonNull(leaf.actionNames())).toList();
    return tree.synchronisations(names, 500, semantics.newStepper(Settings.defaults()));
  }

  @Test
  void hasLeavesAtAnyDepthAlsoBehindNames() {
    Semantics semantics =
        read(
            CELL
                + "Row(n: Nat) = (n == 0) -> Cell(0) <> hide({a}, Cell(n) || Row(Int2Nat(n - 1)));"
                + "init allow({c}, Row(300) || rename({get -> pass}, Cell(7)));");
    assertThat(new OperatorTree(semantics).leaves)
        .hasSize(302)
        .allMatch(leaf -> leaf.initial().head instanceof ControlLocation);
  }

  @Test
  void keepsASubsystemWholeWhoseProcessesComeOrGo() {
    Semantics semantics =
        read(CELL + "init hide({a}, Cell(0) || b) || a . (Cell(1) || Cell(2)) || c;");
    assertThat(new OperatorTree(semantics).leaves)
        .extracting(leaf -> leaf.actionNames() != null)
        .containsExactly(false, false, true);
  }

  @Test
  void knowsWhoTakesPartAndWhichArgumentsMustAgree() {
    Semantics semantics =
        read(
            CELL
                + "Source = put(1) . Source;"
                + "init allow({pass}, comm({get|put -> pass}, Source || allow({get}, Cell(0) || Cell(1))));");
    List<Synchronisation> all = synchronisations(new OperatorTree(semantics), semantics);
    assertThat(all).hasSize(2);
    Synchronisation last = requireNonNull(all).get(1);
    assertThat(last.participants())
        .extracting(one -> one.slot() + " " + one.names().symbols)
        .containsExactly("0 [put]", "2 [get]");
    assertThat(last.equal()).containsExactly(List.of(new Source(0, 0), new Source(2, 0)));
    assertThat(last.unequal()).isEmpty();
    assertThat(last.result()).extracting(action -> action.symbol().text).containsExactly("pass");
  }

  @Test
  void givesUpOnExponentiallyManySynchronisations() {
    Semantics semantics = read("proc P = a . P; init " + numbered(60, "P", " || ") + ";");
    assertThat(synchronisations(new OperatorTree(semantics), semantics)).isNull();
  }

  @Test
  void tellsWhatEachSummandSays() {
    Semantics semantics =
        read(
            "proc P(x, y: Nat) = sum m: Nat. (m < x) -> get(m) . P(m, y) + put(y) . a . b; init P(2, 0);");
    Leaf leaf = new OperatorTree(semantics).leaves.get(0);
    assertThat(leaf.locations()).hasSize(3);
    List<Summand> summands = semantics.summands(leaf.locations().get(0));
    assertThat(summands).extracting(one -> one.text.variables().size()).containsExactly(1, 0);
    assertThat(summands).extracting(one -> one.text.conditions().size()).containsExactly(1, 0);
    assertThat(summands.get(1).text.used()).extracting(used -> used.name).containsExactly("y");
    assertThat(requireNonNull(summands.get(0).target()).location())
        .isSameAs(leaf.locations().get(0));
  }

  @Test
  void theSynchronisationsGiveJustTheTransitionsOfTheStateGraph() {
    int compared = 0;
    int byData = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
      RandomTree random = new RandomTree(seed);
      Semantics semantics = random.semantics();
      OperatorTree tree = new OperatorTree(semantics);
      boolean isSequential = tree.leaves.stream().allMatch(leaf -> leaf.actionNames() != null);
      List<Synchronisation> all = isSequential ? synchronisations(tree, semantics) : null;
      if (all == null) {
        continue;
      }
      compared++;
      Discovery discovery = new Discovery(semantics, Settings.defaults());
      discovery.exploreUpTo(4, Settings.defaults());
      for (int state = 0; state < Math.min(4, discovery.transitions.stateCount()); state++) {
        Set<String> expected = transitions(discovery, state);
        Replay replay = new Replay(tree, discovery, state);
        assertThat(replay.bySummands(all)).as("seed %s:%n%s", seed, random).isEqualTo(expected);
        Set<String> closed = replay.byData(all);
        if (closed != null) {
          byData++;
          assertThat(closed).as("seed %s:%n%s", seed, random).isEqualTo(expected);
        }
      }
    }
    assertThat(compared).isGreaterThan(50);
    assertThat(byData).isGreaterThan(25);
  }

  private static Set<String> transitions(Discovery discovery, int state) {
    Set<String> all = new HashSet<>();
    var found = discovery.transitions;
    for (int step = found.first(state); step < found.end(state); step++) {
      all.add(discovery.labelTexts().get(found.label(step)) + " " + found.target(step));
    }
    all.removeIf(step -> step.startsWith("Terminate"));
    return all;
  }

  /** Finds the transitions of one state from the synchronisations alone, in two ways. */
  private static final class Replay {
    private final OperatorTree tree;
    private final Discovery discovery;
    private final Stepper stepper;
    private final TreeComposer composer;
    private final int[] source;
    private final Set<String> found = new HashSet<>();
    private boolean hasOpenSum;

    Replay(OperatorTree tree, Discovery discovery, int state) {
      this.tree = tree;
      this.discovery = discovery;
      this.stepper = discovery.semantics.newStepper(Settings.defaults());
      this.composer = tree.slots.newComposer(stepper);
      this.source = tree.slots.vector(discovery.term(state));
    }

    private LocalState local(int slot) {
      return tree.slots.context(slot).local(source[slot]);
    }

    private void add(Value action, int[] target) {
      int number = discovery.number(tree.slots.term(target, stepper.values));
      found.add(discovery.semantics.label(action, 100) + " " + number);
    }

    /** Lets the composer work on the participants only, one summand of each at a time. */
    Set<String> bySummands(List<Synchronisation> all) {
      found.clear();
      all.stream()
          .map(Synchronisation::participants)
          .distinct()
          .forEach(participants -> chooseSummands(participants, 0, new LocalState[source.length]));
      return Set.copyOf(found);
    }

    private void chooseSummands(List<Participant> participants, int next, LocalState[] state) {
      if (next == participants.size()) {
        stepper.run(
            () -> {
              composer.steps(state, this::addChanges);
              return this;
            });
        return;
      }
      Participant one = participants.get(next);
      if (local(one.slot()).term.head instanceof ControlLocation location) {
        for (Summand summand : discovery.semantics.summands(location)) {
          state[one.slot()] = local(one.slot()).restricted(one.names(), summand);
          chooseSummands(participants, next + 1, state);
        }
      }
    }

    private void addChanges(Value action, long[] changes, int from, int to) {
      int[] target = source.clone();
      for (int index = from; index < to; index++) {
        target[TreeComposer.slot(changes[index])] = TreeComposer.localNumber(changes[index]);
      }
      add(action, target);
    }

    /** Compares the arguments itself. Returns null if a leaf leaves a sum open. */
    @Nullable Set<String> byData(List<Synchronisation> all) {
      found.clear();
      for (Synchronisation one : all) {
        chooseSteps(one, 0, new HashMap<>(), source.clone());
      }
      return hasOpenSum ? null : Set.copyOf(found);
    }

    private void chooseSteps(Synchronisation one, int next, Map<Source, Value> done, int[] target) {
      if (next == one.participants().size()) {
        if (one.equal().stream().allMatch(some -> agree(some, done))
            && one.unequal().stream().noneMatch(some -> agree(some, done))) {
          List<Value> actions = new ArrayList<>();
          for (Synchronisation.Action action : one.result()) {
            Value[] arguments = requireNonNull(done.get(action.arguments())).parts;
            actions.add(stepper.values.make(action.symbol(), arguments));
          }
          add(Alphabet.join(actions, stepper.values), target);
        }
        return;
      }
      int slot = one.participants().get(next).slot();
      for (Value[] step : steps(slot)) {
        if (stepper.namesOf(step[0]) == one.participants().get(next).names()) {
          List<Value> actions = Alphabet.actions(step[0]);
          for (int index = 0; index < actions.size(); index++) {
            done.put(new Source(slot, index), actions.get(index));
          }
          target[slot] = tree.slots.context(slot).local(step[1]).number;
          chooseSteps(one, next + 1, done, target);
        }
      }
    }

    private List<Value[]> steps(int slot) {
      List<Value[]> steps = new ArrayList<>();
      StepSink sink =
          new StepSink() {
            @Override
            public void closed(Value action, Value target) {
              steps.add(new Value[] {action, target});
            }

            @Override
            public void open(OpenStep step) {
              hasOpenSum = true;
            }
          };
      return stepper.run(
          () -> {
            stepper.steps(local(slot).term, stepper.terms.done, tree.slots.context(slot), sink);
            return steps;
          });
    }

    private static boolean agree(List<Source> sources, Map<Source, Value> done) {
      return sources.stream()
              .map(one -> List.of(requireNonNull(done.get(one)).parts))
              .distinct()
              .count()
          == 1;
    }
  }
}
