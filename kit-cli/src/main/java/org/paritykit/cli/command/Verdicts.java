package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.usage.Option;

/** How the commands with a verdict say true or false, and why. */
final class Verdicts {
  static final Option EXPECT =
      Option.valued("--expect", "true|false", "Exit with 1 on another verdict.")
          .among(List.of("true", "false"));
  static final Option EXPLAIN = Option.flag("--explain", "After the verdict, say why.");

  final boolean explains;
  private final Optional<String> expected;
  private final boolean named;

  Verdicts(Call call, boolean named) {
    explains = call.arguments.has(EXPLAIN);
    expected = call.arguments.value(EXPECT);
    this.named = named;
    if (expected.isPresent()) {
      call.printer.terminal().outlastReader();
    }
  }

  ExitCode exitCode(boolean verdict) {
    boolean met = expected.isEmpty() || expected.get().equals(String.valueOf(verdict));
    return met ? ExitCode.ANSWERED : ExitCode.UNEXPECTED;
  }

  /** Returns why a verdict fails as a test, or nothing. Without {@code --expect}, false does. */
  String complaint(boolean verdict, String explanation) {
    String wanted = expected.orElse("true");
    return wanted.equals(String.valueOf(verdict))
        ? ""
        : "expected " + wanted + ", but the verdict is " + verdict + "\n" + explanation;
  }

  String hint(boolean verdict) {
    return verdict || explains ? "" : "Add --explain to see why.";
  }

  void print(Channel out, String name, boolean verdict, String explanation) {
    print(out, name, verdict, String.valueOf(verdict), explanation);
  }

  void print(Channel out, String name, boolean verdict, String word, String explanation) {
    out.append(named ? name.replace('\n', ' ').replace('\r', ' ') + ": " : "");
    out.append(verdict ? Style.GOOD : Style.BAD, word);
    out.line("");
    if (explains) {
      out.lines(explanation.stripTrailing());
    }
  }

  void writeFields(JsonGenerator json, boolean verdict, String explanation) throws IOException {
    writeFields(json, "verdict", verdict, explanation);
  }

  void writeFields(JsonGenerator json, String field, boolean verdict, String explanation)
      throws IOException {
    json.writeBooleanField(field, verdict);
    if (explains) {
      json.writeStringField("explanation", explanation.stripTrailing());
    }
  }
}
