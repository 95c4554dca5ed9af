package org.paritykit.cli.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.usage.Arguments.Entry;

class ArgumentsTest {
  private static final Option FLAG = Option.flag("--flag", "").orShort("-f");
  private static final Option ONCE = Option.valued("--once", "FILE", "");
  private static final Option MANY = Option.valued("--many", "TEXT", "").orShort("-m").repeated();
  private static final Syntax SYNTAX =
      new Syntax("try", "", 0, Syntax.ANY, List.of(), List.of(FLAG, ONCE, MANY), List.of());

  @Test
  void aPlainCallMeansWhatPicocliMakesOfIt() {
    List<String> pool =
        List.of(
            "--flag",
            "-f",
            "--once",
            "--many",
            "-m",
            "-",
            "--",
            "",
            "a",
            "a//b/",
            "true",
            "@x",
            "\"q\"",
            "a,b",
            "${user.dir}",
            "-1",
            "--once=x",
            "-fm",
            "x=y",
            " ");
    Random random = new Random(8);
    int plainCalls = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<String> words = new ArrayList<>();
      random.ints(random.nextInt(7), 0, pool.size()).forEach(pick -> words.add(pool.get(pick)));
      Optional<List<Entry>> plain = PlainCall.parse(SYNTAX, words);
      if (plain.isPresent()) {
        assertThat(Picocli.parse(SYNTAX, words)).as("%s", words).isEqualTo(plain);
        plainCalls++;
      }
    }
    assertThat(plainCalls).isGreaterThan(200);
  }

  @Test
  void everyOtherFormKeepsItsOrderToo() {
    List<String> words = List.of("a", "--many=1", "b", "-fm2", "--once", "-5", "--", "--flag");
    assertThat(Arguments.parse(SYNTAX, words).orElseThrow().entries())
        .containsExactly(
            new Entry(null, "a"),
            new Entry(MANY, "1"),
            new Entry(null, "b"),
            new Entry(FLAG, ""),
            new Entry(MANY, "2"),
            new Entry(ONCE, "-5"),
            new Entry(null, "--flag"));
  }
}
