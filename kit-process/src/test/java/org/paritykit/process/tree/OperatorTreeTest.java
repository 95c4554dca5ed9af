package org.paritykit.process.tree;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.process.testing.Specifications.ACTIONS;
import static org.paritykit.process.testing.Specifications.numbered;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Summand;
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
  }
}
