package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.paritykit.bes.Expression.any;
import static org.paritykit.bes.Expression.constant;
import static org.paritykit.bes.Expression.variable;
import static org.paritykit.bes.Systems.solve;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuilderTest {
  private record Room(int floor, String name) {}

  private final SystemBuilder<String> builder = EquationSystem.builder();

  @Test
  void variablesAreTheUsersOwnObjects() {
    Room hall = new Room(0, "hall");
    Room attic = new Room(2, "attic");
    Room exit = new Room(0, "exit");
    EquationSystem<Room> system =
        EquationSystem.<Room>builder()
            .mu(hall, any(List.of(attic, exit)))
            .mu(attic, variable(attic))
            .mu(exit, constant(true))
            .build();
    Valuation<Room> valuation = solve(system);

    assertThat(system.initial()).isSameAs(hall);
    assertThat(valuation.values()).isEqualTo(Map.of(hall, true, attic, false, exit, true));
    assertThat(valuation.value(new Room(2, "attic"))).isFalse();
    assertThat(valuation.evidence().system().variables()).containsExactly(hall, exit);
  }

  @Test
  void aSystemTellsItsSizes() {
    var system = EquationSystem.parse("pbes nu A = A && (B || C); mu B = B; mu C = true; init B;");

    assertThat(system).hasToString("EquationSystem(3 equations, 5 operands, 2 blocks, initial B)");
  }

  @Test
  void aRefusedEquationLeavesTheBuilderAsItWas() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.nu("A", variable("B").implies(variable("C"))))
        .withMessage("the equation of A is not monotone: it negates B");
    builder.nu("D", variable("D"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.mu("D", variable("E")))
        .withMessage("D has an equation already");

    assertThat(solve(builder.build()).values()).isEqualTo(Map.of("D", true));
  }

  @Test
  void onlyAClosedSystemIsBuiltAndOnlyOnce() {
    assertThatIllegalStateException().isThrownBy(builder::build).withMessageContaining("at least");
    builder.nu("A", variable("B"));
    assertThatIllegalStateException()
        .isThrownBy(builder::build)
        .withMessageStartingWith("B is used");
    EquationSystem<String> system = builder.mu("B", variable("A")).build();

    assertThatIllegalStateException().isThrownBy(() -> builder.mu("C", variable("A")));
    assertThatIllegalStateException().isThrownBy(builder::build);
    assertThatIllegalArgumentException().isThrownBy(() -> system.withInitial("C"));
  }
}
