package org.paritykit.model.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.run.InputException;

class InputKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          GAME          # x.aut    # parity 3;
          GAME          # x        # % note\\n7 2 1 7;
          GAME          # x        # 7 2 1 ;\\n8 2 1 7,8;
          GAME          # x.PG.gz  # 7 2 1;
          SOLUTION      # x.pg     # paritysol 3;
          SOLUTION      # x        # 0 1 1;\\n1 0;
          MODEL         # x.mcf    # \\n des (0, 1, 1)
          MODEL         # x        # ---\\n---\\n1 1 "a"
          MODEL         # x        # val(2) Bool "F" "T"
          MODEL         # x        # start(0)\\n---
          EQUATIONS     # x        # pbes nu X = X;
          EQUATIONS     # x        # sort D = struct d; pbes nu X = X; init X;
          EQUATIONS     # x        # (* note *) block nu B0 is
          EQUATIONS     # x.txt    # bes nu X = X;
          EQUATIONS     # x        # max X1=(X1)
          FORMULA       # x.pg     # // note\\n[true*]<true>true
          FORMULA       # x        # nu X. X
          FORMULA       # x        # val(2 > 1)
          FORMULA       # x        # act a; form <a>true;
          FORMULA       # x.mcf    # act a;
          SPECIFICATION # x        # map f: Nat; form: Nat; act a; init a;
          UNKNOWN       # x        # nu X = X;
          UNKNOWN       # x        # <?xml version="1.0"?>
          UNKNOWN       # x.pg/y   # hello
          """)
  void goesByContentAndThenByExtension(InputKind kind, String name, String text) {
    assertThat(InputKind.of(Input.ofText(name, text.replace("\\n", "\n")))).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "m.lts, ltsconvert m.lts",
    "m.lps, lps2lts m.lps",
    "m.pbes, pbespp m.pbes",
    "m.bes, pbespp m.bes",
    "m.bcg, bcg_io m.bcg",
    "m, ltsconvert"
  })
  void refusesBinaryFormatsWithTheCommandThatConverts(String name, String command) {
    Input input =
        Input.of(name, new ByteArrayInputStream("\0\213\257\203\10".getBytes(ISO_8859_1)));
    InputException refusal = catchThrowableOfType(InputException.class, () -> InputKind.of(input));
    assertThat(refusal.diagnostic().advice()).contains(command);
  }

  @Test
  void tellsHowToMakeAModelOfASpecification() {
    Input input = Input.ofText("q.mcrl2", "act a; init a;");
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> InputKind.MODEL.require(input));
    assertThat(refusal.diagnostic().advice()).contains("ProcessSpecification", "convert");
  }

  @Test
  void refusesOtherArchives() {
    assertThatThrownBy(() -> InputKind.of(Input.ofText("a", "PK\3\4"))).hasMessageContaining("zip");
    assertThatThrownBy(
            () -> InputKind.of(Input.ofText("a", "game.pg" + "\0".repeat(250) + "ustar")))
        .hasMessageContaining("a tar archive");
  }

  @Test
  void refusesAnotherKindByContentAlone() {
    Input model = Input.ofText("m.pg", "des (0,0,1)");
    assertThatThrownBy(() -> PgSolver.readGame(model))
        .isInstanceOf(InputException.class)
        .hasMessage("m.pg: this is a model, but a parity game was expected");
    assertThat(PgSolver.readGame(Input.ofText("g.aut", "0 1 1;")).nodeCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\033[32mparity 0;\033[0m\n0 0 0 0;", "0 0 0 0;\n\033[1m1 0 0 0;"})
  void colourCodesAreNamedAndMakeNoFormula(String text) {
    assertThatThrownBy(() -> PgSolver.readGame(Input.ofText("g.pg", text)))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("but found a terminal's colour code");
  }
}
