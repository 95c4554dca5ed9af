package org.paritykit.cli.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Compares output with what a page shows, where {@code ...} stands for any text or lines. */
final class Shown {
  private Shown() {}

  static void assertMatches(String where, String actual, String shown) {
    String pattern = shown.stripTrailing().lines().map(Shown::linePattern).collect(joining());
    String lines =
        actual.stripTrailing().lines().map(s -> s.stripTrailing() + "\n").collect(joining());
    if (!lines.matches(pattern)) {
      assertThat(actual).as(where).isEqualTo(shown);
    }
  }

  private static String linePattern(String line) {
    return line.strip().equals("...")
        ? "(?s:.*\n)?"
        : Arrays.stream(line.stripTrailing().split("\\.\\.\\.", -1))
            .map(Pattern::quote)
            .collect(joining("(?s:.*?)", "", "\n"));
  }
}
