package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;

class PropertyFolderTest {
  @BeforeEach
  void writeTheProperties() throws IOException {
    Scratch.withExamples();
    Files.createDirectories(Path.of("properties/old"));
    Files.writeString(Path.of("bell.mcrl2"), "act ding, dong; proc B = ding . dong . B; init B;");
    Files.writeString(Path.of("properties/c.mcf"), "<dong>true");
    Files.writeString(Path.of("properties/a.ltl"), "G F dong");
    Files.writeString(Path.of("properties/b.CTL"), "AG EF ding");
    Files.writeString(Path.of("properties/notes.txt"), "no formula");
  }

  @Test
  void aFolderStandsForItsFormulasInTheOrderOfTheirNames() throws IOException {
    Files.writeString(Path.of("properties/.hidden.mcf"), "no formula");
    assertThat(Run.of("check bell.mcrl2 properties/ -e true").answer().lines())
        .containsExactly(
            "properties/a.ltl: true",
            "properties/b.CTL: true",
            "properties/c.mcf: false",
            "true: true");
  }

  @Test
  void anEmptyFolderIsAnError() {
    assertThat(Run.of("check bell.mcrl2 properties/old -e true").refusal(2))
        .startsWith("properties/old: this folder holds no formula");
  }

  @Test
  void aProjectListsTemporalPropertiesLikeAnyOther() throws IOException {
    Files.writeString(Path.of("properties/d.ltl"), "F ding");
    Files.writeString(
        Path.of("bell.mcrl2proj"),
        "<root><spec>bell.mcrl2</spec><properties><property>b</property>"
            + "<property>a.ltl</property><property>c</property></properties></root>");
    Run run = Run.of("check bell.mcrl2proj");
    assertThat(run.answer().lines()).containsExactly("b: true", "a.ltl: true", "c: false");
    assertThat(run.err()).contains("not checked: d.ltl\n");
  }
}
