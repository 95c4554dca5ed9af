package org.paritykit.mucalc.lts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Tools;

class WritersTest {
  private static final Lts LAMP =
      Lts.builder()
          .addTransition(1, "on(1, 2)", 0)
          .addTransition(0, "off", 1)
          .initialState(1)
          .build();

  @TempDir Path folder;

  @Test
  void theExtensionNamesTheFormat() throws IOException {
    LAMP.write(folder.resolve("lamp.aut"));
    LAMP.write(folder.resolve("lamp.FSM"));
    assertThat(Files.readString(folder.resolve("lamp.aut")))
        .isEqualTo("des (1,2,2)\n(0,\"off\",1)\n(1,\"on(1, 2)\",0)\n");
    assertThat(Files.readString(folder.resolve("lamp.FSM")))
        .isEqualTo("---\n---\n1 2 \"off\"\n2 1 \"on(1, 2)\"\n---\n2\n");
    assertThatThrownBy(() -> LAMP.write(folder.resolve("lamp.lts")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be written as .lts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a\",1)\n(0,\"b", "a\",1)(0,\"b", "a\" 1 1 \"b", "a\rb", "a\0", "half \ud83d"})
  void aLabelThatWouldComeBackChangedIsRefused(String label) {
    Lts lts = Lts.builder().addTransition(0, label, 0).build();
    for (String name : List.of("m.aut", "m.fsm")) {
      assertThatThrownBy(() -> lts.write(folder.resolve(name))).isInstanceOf(InputException.class);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void whatAFormatHasNoPlaceForGetsAWarning() {
    assertThat(warnings(LAMP, LtsFormat.AUT)).singleElement().asString().contains("CADP");
    assertThat(warnings(LAMP, LtsFormat.FSM)).isEmpty();
    assertThat(warnings(Lts.builder().addTransition(0, "a", 1).addState(4).build(), LtsFormat.FSM))
        .containsExactly("of 5 states, those after 2 are left out");
    assertThat(warnings(Models.read("b(1) B \"x\"\n---\n0\n---\n"), LtsFormat.AUT))
        .singleElement()
        .asString()
        .contains("values are left out");
    assertThat(warnings(Lts.builder().addTransition(0, "\"", 0).build(), LtsFormat.AUT))
        .singleElement()
        .asString()
        .contains("mCRL2 cannot read");
  }

  @Test
  void graphvizShowsIdsAndLabelsAsText() throws IOException, InterruptedException {
    Path file = folder.resolve("m.dot");
    Models.read("v(1) V \"<&>\"\n---\n0\n0\n---\n1 2 \"\\N \"]; x\\\"").write(file);
    Process dot =
        new ProcessBuilder(Tools.find("dot").toString(), "-Tsvg", file.toString()).start();
    assertThat(new String(dot.getInputStream().readAllBytes(), UTF_8))
        .contains(">2</text>", ">v = &lt;&amp;&gt;</text>", ">\\N &quot;]; x\\</text>");
    assertThat(dot.waitFor()).isZero();
  }

  private static List<String> warnings(Lts lts, LtsFormat format) {
    List<String> messages = new ArrayList<>();
    Models.text(
        lts, format, Settings.defaults().withWarnings(each -> messages.add(each.message())));
    return messages;
  }
}
