package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.bes.Systems.solve;
import static org.paritykit.bes.Systems.written;

import org.junit.jupiter.api.Test;

/** Inputs that would overflow the stack if anything recursed, or never end if it were quadratic. */
class ExtremesTest {
  private static final int MILLION = 1_000_000;

  @Test
  void aMillionAlternatingEquations() {
    StringBuilder text = new StringBuilder("pbes");
    for (int index = 0; index < MILLION; index++) {
      text.append(index % 2 == 0 ? " nu X" : " mu X").append(index);
      text.append(" = X").append((index + 1) % MILLION).append(";\n");
    }
    Valuation<String> valuation = solve(text + "init X1;");

    assertThat(valuation.system().blockCount()).isEqualTo(MILLION);
    assertThat(valuation.value()).isTrue();
    assertThat(valuation.evidence().explanation()).contains("on the loop is nu X0,");
  }

  @Test
  void aMillionOperands() {
    Valuation<String> valuation =
        solve("pbes nu A = " + "A && ".repeat(MILLION) + "B; mu B = B; init A;");

    assertThat(valuation.value()).isFalse();
    assertThat(valuation.evidence().system().operandCount()).isEqualTo(2);
  }

  @Test
  void aMillionNestedBrackets() {
    String side = "(A && (B || ".repeat(MILLION / 2) + "A" + ")".repeat(MILLION);
    Valuation<String> valuation = solve("pbes nu A = " + side + "; mu B = B; init A;");

    assertThat(valuation.value()).isTrue();
    assertThat(valuation.evidence().system().variables()).containsExactly("A");
    assertThat(written(valuation.system(), EquationFormat.CWI)).contains(")".repeat(MILLION));
    assertThat(written(valuation.system(), EquationFormat.CADP)).contains("X999999 =");
  }

  @Test
  void aMillionRedundantBracketsNegationsAndImplications() {
    String left = "(".repeat(MILLION) + "A" + " && A)".repeat(MILLION);
    String side = "true => ".repeat(MILLION) + "!".repeat(MILLION) + left;

    assertThat(solve("pbes mu A = " + side + "; init A;").value()).isFalse();
  }

  @Test
  void aDeepExpressionInCode() {
    Expression<String> side = Expression.variable("A");
    for (int depth = 0; depth < MILLION / 10; depth++) {
      side = side.and(Expression.variable("A")).or(Expression.variable("A"));
    }
    EquationSystem<String> system = EquationSystem.<String>builder().nu("A", side).build();
    var again = EquationSystem.<String>builder().mu("A", system.rightSide("A")).build();

    assertThat(solve(system).value()).isTrue();
    assertThat(again.operandCount()).isEqualTo(system.operandCount());
  }
}
