package org.paritykit.bes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.bes.EquationFormat.CADP;
import static org.paritykit.bes.EquationFormat.CWI;
import static org.paritykit.bes.EquationFormat.DOT;
import static org.paritykit.bes.EquationFormat.JSON;
import static org.paritykit.bes.EquationFormat.MCRL2;
import static org.paritykit.bes.EquationFormat.PGSOLVER;
import static org.paritykit.bes.Systems.solve;
import static org.paritykit.bes.Systems.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.OutputException;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

class WritingTest {
  private static final String ALTERNATING =
      "pbes nu A = B && (A || C); mu B = A; mu C = true; init B;";

  @ParameterizedTest
  @EnumSource(names = {"MCRL2", "CADP", "CWI", "PGSOLVER"})
  void everyVariableKeepsItsValueThroughAFormat(EquationFormat format) {
    int roundTrips = 0;
    for (int seed = 0; seed < 300; seed++) {
      EquationSystem<String> system = new RandomSystem(seed).built();
      if (format == CADP && alternates(system)) {
        assertThatThrownBy(() -> written(system, CADP)).hasMessageContaining("alternation");
        continue;
      }
      Valuation<String> expected = solve(system);
      for (String variable : system.variables()) {
        String text = written(system.withInitial(variable), format);
        assertThat(solve(text).value())
            .as("seed %s: %s", seed, text)
            .isEqualTo(expected.value(variable));
        roundTrips++;
      }
    }
    assertThat(roundTrips).isGreaterThan(300);
  }

  private static boolean alternates(EquationSystem<String> system) {
    Game game = system.toGame();
    List<String> names = system.variables();
    for (int one = 0; one < names.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (system.sign(names.get(one)) != system.sign(names.get(other))
            && reached(game, one, new HashSet<>()).contains(other)
            && reached(game, other, new HashSet<>()).contains(one)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Set<Integer> reached(Game game, int node, Set<Integer> seen) {
    if (seen.add(node)) {
      for (int index = 0; index < game.successorCount(node); index++) {
        reached(game, game.successor(node, index), seen);
      }
    }
    return seen;
  }

  @Test
  void mcrl2KeepsNamesOrderAndNesting() {
    assertThat(written(EquationSystem.parse(ALTERNATING), MCRL2))
        .isEqualTo("pbes\n  nu A = B && (A || C);\n  mu B = A;\n  mu C = true;\ninit B;\n");
  }

  @Test
  void cwiPutsTheQueryFirstAndWarnsOfLostNames() {
    EquationSystem<String> system = EquationSystem.parse(ALTERNATING.replace("C", "X1"));
    List<Diagnostic> warnings = new ArrayList<>();
    Output nowhere = Output.to("out", OutputStream.nullOutputStream());
    system.write(nowhere, CWI, Settings.defaults().withWarnings(warnings::add));

    assertThat(written(system, CWI))
        .isEqualTo("max X4=X3\nmax X2=(X3&(X2|X1))\nmin X3=X2\nmin X1=T\n");
    assertThat(warnings).singleElement().asString().contains("'A' is now X2");
  }

  @Test
  void cadpGetsBlocksThatDoNotDependOnEachOther() {
    String text = "pbes nu Top = Mid && (Top || Low); mu Mid = Low; nu Low = Low; init Mid;";

    assertThat(written(EquationSystem.parse(text), CADP))
        .isEqualTo(
            """
            block mu B0 is
              X0 = X0_1 (* Mid *)
            end block
            block nu B1 is
              X0 = X0 (* Low *)
            end block
            block nu B2 is
              X0 = X0_0 and X1 (* Top *)
              X1 = X0 or X0_1
            end block
            """);
  }

  @Test
  void cadpKeepsItsOwnNumbers() {
    String text =
        "block nu B0 is\n  X0 = X0 and X7_3\nend block\nblock mu B3 is\n  X7 = true\nend block\n";

    assertThat(written(EquationSystem.parse(text), CADP)).isEqualTo(text);
  }

  @Test
  void aRefusalLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.bes"), "old");
    EquationSystem<String> system = EquationSystem.parse(ALTERNATING);

    assertThatThrownBy(() -> system.write(file))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("mu 'B' and nu 'A' depend on each other");
    assertThatThrownBy(() -> system.write(folder.resolve("new.aut")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be written as .aut");
    assertThat(folder.toFile().list()).containsExactly("kept.bes");
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @EnumSource(names = {"MCRL2", "CADP", "CWI", "PGSOLVER"})
  void awkwardNamesStayApart(EquationFormat format) {
    List<Object> names =
        List.of(
            "X0",
            CharBuffer.wrap("X0"),
            "X00",
            "X0_0",
            "X0_1",
            1,
            "X1_2",
            "",
            "a b",
            "a_b_4",
            "init",
            "é\n;*) \"",
            "T",
            "X1");
    SystemBuilder<Object> builder = EquationSystem.builder();
    for (int index = 0; index < names.size(); index++) {
      builder.nu(names.get(index), Expression.constant(index % 2 == 0));
    }

    assertThat(solve(written(builder.build(), format)).values().values())
        .hasSize(names.size())
        .filteredOn(value -> value)
        .hasSize(names.size() / 2);
  }

  @Test
  void namesThatPrintAlikeAreNotJoinedInCadp() {
    SystemBuilder<String> builder = EquationSystem.builder();
    builder.nu("X0", Expression.variable("X00")).nu("X00", Expression.constant(false));

    assertThat(solve(written(builder.build(), CADP)).value()).isFalse();
  }

  @Test
  void namesStayTextInDotAndJson() {
    String name = "say \"hi\"\\";
    var system = EquationSystem.<String>builder().nu(name, Expression.variable(name)).build();

    assertThat(written(system, DOT)).contains("[label=\"nu say \\\"hi\\\"\\\\\"");
    assertThat(written(system, JSON)).contains("\"uses\":[\"say \\\"hi\\\"\\\\\"]");
    assertThat(written(system, MCRL2)).contains("nu say__hi___1 = say__hi___1; % " + name);
    assertThat(written(system, PGSOLVER)).contains("say ");
  }

  @ParameterizedTest
  @EnumSource
  void aFailingStreamIsReported(EquationFormat format) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int next) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    EquationSystem<String> system = EquationSystem.parse("pbes nu A = A; init A;");

    assertThatThrownBy(() -> system.write(Output.to("out", full), format, Settings.defaults()))
        .isInstanceOf(OutputException.class);
  }

  @Test
  void cancelledJsonDoesNotLookWhole() {
    SystemBuilder<Integer> builder = EquationSystem.builder();
    for (int variable = 0; variable < 5000; variable++) {
      builder.nu(variable, Expression.variable(variable));
    }
    EquationSystem<Integer> system = builder.build();
    Settings cancelling =
        Settings.defaults()
            .withProgress(
                (phase, done, total) -> {
                  if (done > 0) {
                    throw new CancellationException();
                  }
                });
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThatThrownBy(() -> system.write(Output.to("out", out), JSON, cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(out.toString(UTF_8)).endsWith("[\"4095\"]}");
  }
}
