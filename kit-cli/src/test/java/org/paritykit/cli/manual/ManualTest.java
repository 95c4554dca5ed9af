package org.paritykit.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.cli.testing.Sources;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.run.Limit;
import org.paritykit.model.testing.Corpus;

/** The README, the manual and the modules' opening examples say what is true. */
class ManualTest {
  @TempDir Path classes;

  static Stream<String> pages() throws IOException {
    return Stream.concat(
        Stream.of("README.md", "examples/README.md"),
        MoreFiles.listFiles(Corpus.projectRoot().resolve("docs")).stream()
            .map(page -> "docs/" + page.getFileName())
            .filter(page -> page.endsWith(".md"))
            .sorted());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsAndCodeDoWhatThePageShows(String page) throws Exception {
    play(page, Block.ofMarkdown(Sources.read(Path.of(page))));
  }

  @ParameterizedTest
  @FieldSource("org.paritykit.cli.testing.Sources#LIBRARIES")
  void eachModuleOpensWithAnExampleThatWorks(String module) throws Exception {
    assumeFalse(
        List.of("data", "diagram", "symbolic").contains(module), "it exports nothing to users");
    List<Block> examples = Block.ofJavadoc(Sources.read(Sources.moduleInfo(module)));
    assertThat(examples).as("examples of kit-" + module).isNotEmpty();
    play("module-info.java of kit-" + module, examples.subList(0, 1));
  }

  @Test
  void aPageThatShowsWrongOutputFails() {
    for (String page :
        List.of(
            "```console\n$ paritykit check examples/protocol.aut -e true\nfalse\n```",
            "```console\n$ paritykit check examples/protocol.aut -e true\n```",
            "```java\nSystem.out.println(1 + 1); // prints 3\n```",
            "```java\nList.of();\n```",
            "```java\nint broken = \"\";\n```")) {
      assertThatThrownBy(() -> play("wrong.md", Block.ofMarkdown(page)))
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("wrong.md:1");
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(String page) throws IOException {
    Path file = Corpus.projectRoot().resolve(page);
    String prose = Files.readString(file).replaceAll("(?s)```.*?```|`.*?`", "");
    for (Matcher link = Pattern.compile("\\]\\(([^):#]*)(#[^)]*)?\\)").matcher(prose);
        link.find(); ) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(page).contains(link.group(2));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", ""))
        .map(heading -> "#" + heading.replace(' ', '-'))
        .toList();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Sources.read(Path.of("README.md")))
        .contains(pages().filter(page -> page.startsWith("docs/")).toList());
  }

  @Test
  void theTableOfLimitsHoldsEveryLimitWithItsDefault() {
    List<String> rows =
        Pattern.compile("(?m)^\\| `[a-z-]+` \\| [0-9,]+ \\|")
            .matcher(Sources.read(Path.of("docs/files.md")))
            .results()
            .map(row -> row.group())
            .toList();
    assertThat(rows)
        .containsExactlyElementsOf(
            Stream.of(Limit.values())
                .map(
                    limit ->
                        String.format(Locale.ROOT, "| `%s` | %,d |", limit, limit.defaultValue()))
                .toList());
  }

  @Test
  void thePageOfCommandsHasEveryOption() {
    String page = Sources.read(Path.of("docs/commands.md"));
    for (Syntax syntax : Commands.syntaxes()) {
      assertThat(page).contains("## " + syntax.name());
      assertThat(page).contains(syntax.options().stream().map(Option::name).toList());
    }
  }

  private void play(String page, List<Block> blocks) throws Exception {
    Scratch.withExamples();
    ConsoleSession console = new ConsoleSession();
    JavaSession java = new JavaSession(classes, page.endsWith(".md"));
    for (Block block : blocks) {
      if (block.language().equals("console")) {
        console.play(page + ":" + block.line(), block);
      } else if (block.language().equals("java")) {
        java.play(page + ":" + block.line(), block);
      }
    }
  }
}
