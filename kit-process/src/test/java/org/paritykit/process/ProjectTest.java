package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.paritykit.process.testing.Specifications.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

class ProjectTest {
  private final List<Diagnostic> warnings = new ArrayList<>();
  @TempDir Path folder;

  private Project project(String xml) throws IOException {
    Path file = Files.writeString(folder.resolve("lift.mcrl2proj"), xml);
    return Project.read(file, Settings.defaults().withWarnings(warnings::add));
  }

  @Test
  void listsItsFilesInOrderAndIgnoresOtherElements() throws IOException {
    Project project =
        project(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <root>
              <options><spec>other</spec></options>
              <spec> lift_spec.mcrl2 </spec>
              <properties><property>up &amp; down</property><note/><property>safe</property></properties>
            </root>
            """);
    assertThat(project.specification()).isEqualTo(folder.resolve("lift_spec.mcrl2"));
    assertThat(project.properties())
        .containsExactly(
            Map.entry("up & down", folder.resolve("properties/up & down.mcf")),
            Map.entry("safe", folder.resolve("properties/safe.mcf")));
    assertThat(warnings).isEmpty();
  }

  @Test
  void mentionsTheFormulasThatItDoesNotList() throws IOException {
    Path properties = Files.createDirectory(folder.resolve("properties"));
    for (String name : List.of("safe.mcf", "old.mcf", "new.mcf", "notes.txt")) {
      Files.writeString(properties.resolve(name), "true");
    }
    project("<root><spec>s</spec><properties><property>safe</property></properties></root>");
    assertThat(warnings)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .endsWith(": new.mcf, old.mcf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<root>\n<spec>s</root>",
        "<root>\n<spec><b/></spec></root>",
        "<root>\n<spec>&none;</spec></root>",
        "<root>\n<spec>s</spec>"
      })
  void malformedXmlHasItsLine(String xml) {
    Diagnostic refusal = assertThrows(InputException.class, () -> project(xml)).diagnostic();
    assertThat(refusal.message()).startsWith("this is not XML: ");
    assertThat(refusal.location().line()).isEqualTo(2);
    assertThat(refusal.advice()).contains("<spec>FILE</spec>");
  }

  @Test
  void needsASpecification() {
    assertThatThrownBy(() -> project("<root><properties/></root>"))
        .hasMessageContaining("names no specification");
  }

  @Test
  void resolvesNoEntity() throws IOException {
    Path text = Files.writeString(folder.resolve("name.txt"), "outside");
    Path types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY name 'outside'>");
    for (String type :
        List.of(
            "[<!ENTITY name SYSTEM '" + text.toUri() + "'>]",
            "SYSTEM '" + types.toUri() + "'",
            "[<!ENTITY % types SYSTEM '" + types.toUri() + "'> %types;]",
            "[<!ENTITY name 'inside'>]")) {
      assertThatThrownBy(
              () -> project("<!DOCTYPE root " + type + "><root><spec>&name;</spec></root>"))
          .isInstanceOf(InputException.class)
          .hasMessageNotContaining("outside");
    }
  }
}
