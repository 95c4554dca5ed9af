package org.paritykit.bes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.paritykit.bes.Systems.solve;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class ReadingTest {
  private static final String MCRL2 =
      """
      % Café
      pbes nu X0 = X0 && (X3 || X5);
           mu X3 = X3;
           mu X5 = X3 || val(true);
      init X0;
      """;
  private static final String CADP =
      """
      (* Café *)
      block nu B0 mode 4 is
        X3 = X3_2
        X0 = X0 and X5
        X5 = X3 or true
      end block
      block mu B2 unique is X3 = X3 end block
      """;
  private static final String CWI = "max X0=(X0&(X3|X5))\nmin X3=X3\nmin X5=X3&F|T\n";
  private static final String GAME = "parity 5;\n0 2 1 0,5;\n3 1 0 3;\n5 0 0 3,5 \"Café\";\n";

  @ParameterizedTest
  @ValueSource(strings = {MCRL2, CADP, CWI, GAME})
  void everyFormatIsToldByContentHoweverItWasSaved(String text) {
    List<byte[]> saved =
        List.of(
            text.getBytes(UTF_8),
            ("\ufeff" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
            text.getBytes(ISO_8859_1),
            text.replace('\n', '\r').getBytes(UTF_8),
            ("\n\n" + text.replace(" ", " \t").replace("\n", " \n\n ")).getBytes(UTF_8),
            text.strip().getBytes(UTF_8));
    for (byte[] bytes : saved) {
      for (int window : new int[] {1, 3, 1 << 16}) {
        Input input = Input.of("saved.bes", new ByteArrayInputStream(bytes));
        Valuation<String> valuation = solve(EquationSystem.read(Text.inChunksOf(window, input)));

        assertThat(valuation.system().initial()).isEqualTo("X0");
        assertThat(valuation.values())
            .contains(entry("X0", true), entry("X3", false), entry("X5", true));
      }
    }
  }

  @Test
  void cadpVariablesAreNamedAsBlockZeroKnowsThem() {
    EquationSystem<String> system = EquationSystem.parse(CADP);

    assertThat(system.variables()).containsExactly("X3", "X0", "X5", "X3_2");
    assertThat(system.withInitial("X5_0").initial()).isEqualTo("X5");
  }

  @Test
  void cadpBlocksMayDependOnEachOtherWithoutACycleThroughBothSigns() {
    String sameSign = "block nu B0 is X0 = X0_1 end block block nu B1 is X0 = X0_0 end block";
    String noCycle =
        "block nu B0 is X0 = X0_1 X1 = false end block block mu B1 is X0 = X1_0 end block";

    assertThat(solve(sameSign).value()).isTrue();
    assertThat(solve(noCycle).value()).isFalse();
  }

  @Test
  void declarationsThatNoEquationUsesArePassedOver() {
    assertThat(solve("sort D = struct d1 | d2; % pbes\nglob d: D;\n" + MCRL2).value()).isTrue();
  }

  @Test
  void longNamesThatShareAPrefixAreDistinct() {
    String text =
        "pbes nu a_long_name_1 = a_long_name_2; mu a_long_name_2 = false; nu a_long_name = true; init a_long_name;";
    Valuation<String> valuation = solve(text);

    assertThat(valuation.values())
        .isEqualTo(Map.of("a_long_name_1", false, "a_long_name_2", false, "a_long_name", true));
    assertThat(List.of("a_long_name_3", "a_long", "", "é")).noneMatch(valuation.system()::defines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ` `                                        # in: the input is empty
          mu A = A; init A;                          # in:1:1: expected an equation system
          sort D; map d: D;                          # in:1:1: no 'pbes' follows
          pbes init A;                               # in:1:6: expected 'mu' or 'nu'
          pbes mu A = A;                             # in:1:15: expected 'mu', 'nu' or 'init'
          pbes mu A = A nu B = A; init A;            # in:1:15: expected '&&', '||', '=>' or ';'
          pbes mu A = A & A; init A;                 # in:1:15: expected '&&'
          pbes mu A = (A || A; init A;               # in:1:20: expected an operator or ')'
          pbes mu A = A && ; init A;                 # in:1:18: expected a variable, a constant
          pbes mu A = A && init A;                   # in:1:18: expected a variable, a constant
          pbes mu true = true; init A;               # in:1:9: expected the name of a variable
          pbes mu A = A; init A; nu B = B;           # in:1:24: expected the end of the input
          pbes mu A = B || C; mu C = B; init A;      # in:1:13: 'B' has no equation
          pbes mu A = A; init Z;                     # in:1:21: 'Z' has no equation
          pbes mu A = A; nu A = A; init A;           # in:1:19: 'A' has an equation already, on line 1
          pbes mu A = A && !(A && A); init A;        # in:1:20: the system is not monotone: 'A'
          pbes mu A = (!A => A) => A; init A;        # in:1:15: the system is not monotone
          pbes mu A(b: Bool) = true; init A(true);   # in:1:10: this is a list of parameters
          pbes mu A = A(1); init A;                  # in:1:14: this is a list of parameters
          pbes mu A = val(true && false); init A;    # in:1:13: this is a data expression
          pbes mu A = forall b: Bool. A; init A;     # in:1:13: this is a quantifier
          pbes mu A\u00a0= A; init A;                # in:1:10: expected '=', but found a non-breaking
          max X1=(X1&X2)                             # in:1:12: 'X2' has no equation
          max X1=X1 X1                               # in:1:11: expected '&', '|', 'min' or 'max'
          max X1=!X1                                 # in:1:8: expected a variable
          max T=F                                    # in:1:5: expected the name of a variable
          block nu B0 is X0 = X0 and X0 or X0        # in:1:31: a right side cannot have both
          block nu B0 is X0 = X0                     # in:1:23: expected a variable or 'end block'
          block nu B0 is X0 = Y end block            # in:1:21: expected a variable, 'true' or 'false'
          block nu B0 is X0 = X9999999999 end block  # in:1:21: expected a variable
          block nu B0 is X0 = X0_1 end block         # in:1:21: 'X0_1' has no equation
          block nu B0 is X0_1 = true end block       # in:1:16: block B0 cannot define
          block nu B1 is X0 = X0 end block           # in: there is no variable X0 in a block B0
          block nu B0 is end block block mu B0       # in:1:35: there is a block B0 already
          block nu C0 is                             # in:1:10: expected the name of a block
          block nu B0 is (* X0 = X0 end block        # in:1:16: this comment is never closed
          block nu B0 is X0 = X0_1 end block block mu B1 is X0 = X0_0 end block # in:1:51: 'X0_1' and 'X0' lie on a cycle
          des (0, 0, 1)                              # in: this is a model
          """)
  void aFaultIsLocatedWhereverTheWindowEnds(String text, String message) {
    for (int window : new int[] {1, 2, 7, 1 << 16}) {
      assertThatThrownBy(
              () -> EquationSystem.read(Text.inChunksOf(window, Input.ofText("in", text))))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(message);
    }
  }

  @ParameterizedTest
  @CsvSource({"NODES, 3", "EDGES, 4", "LABEL_LENGTH, 6"})
  void aLimitIsMetExactly(Limit limit, int needed) {
    Input input = Input.ofText("in", "pbes mu Longer = B && C; mu B = C; mu C = B; init B;");
    Settings enough = Settings.defaults().withLimit(limit, needed);

    assertThat(EquationSystem.read(input, enough).equationCount()).isEqualTo(3);
    assertThatThrownBy(() -> EquationSystem.read(input, enough.withLimit(limit, needed - 1)))
        .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit))
        .hasMessageStartingWith("in:1:");
  }

  @Test
  void anInterruptStopsReading() {
    Settings interrupting =
        Settings.defaults()
            .withProgress((phase, done, total) -> Thread.currentThread().interrupt());
    Input input = Text.inChunksOf(8, Input.ofText("in", MCRL2));
    try {
      assertThatThrownBy(() -> EquationSystem.read(input, interrupting))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
