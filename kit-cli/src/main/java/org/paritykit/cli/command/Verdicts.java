package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.files.Expectation;
import org.paritykit.mucalc.formula.Formula;

/** How the commands with a verdict say true or false, and why. */
final class Verdicts {
  static final Option EXPECT =
      Option.valued("--expect", "true|false", "Exit with 1 on another verdict.")
          .among(List.of("true", "false"));
  static final Option EXPLAIN = Option.flag("--explain", "After the verdict, say why.");

  final boolean explains;
  private final boolean named;

  /** Whether another verdict than the expected one fails the run, and a case in the JUnit file. */
  private final boolean failsRun;

  private final boolean failsCase;
  private final boolean expected;

  /** Whether files state expectations, so that a miss is not plain to see among the verdicts. */
  private final boolean areStated;

  Verdicts(Call call, boolean named) {
    explains = call.arguments.has(EXPLAIN);
    failsRun = call.arguments.has(EXPECT);
    failsCase = call.arguments.has(JUnitFile.OPTION);
    expected = call.arguments.value(EXPECT).orElse("true").equals("true");
    areStated = false;
    this.named = named;
    if (failsRun) {
      call.printer.terminal().outlastReader();
    }
  }

  private Verdicts(Verdicts general, boolean expected, boolean areStated) {
    this.areStated = areStated;
    explains = general.explains;
    named = general.named;
    failsRun = general.failsRun;
    failsCase = general.failsCase;
    this.expected = expected;
  }

  /** Returns the same for one of some properties, whose texts may state what is expected. */
  Verdicts on(WholeText property, Collection<Formula> all, Settings settings) {
    if (!failsRun && !failsCase) {
      return this;
    }
    Optional<Boolean> stated = Expectation.in(property, settings);
    boolean isAnyStated =
        stated.isPresent() || all.stream().anyMatch(other -> Expectation.isIn(other.text()));
    return new Verdicts(this, stated.orElse(expected), isAnyStated);
  }

  boolean needsExplanation(boolean verdict) {
    return explains || (failsCase && verdict != expected);
  }

  ExitCode exitCode(boolean verdict) {
    return failsRun && verdict != expected ? ExitCode.UNEXPECTED : ExitCode.ANSWERED;
  }

  /** Returns why a verdict fails as a test, or nothing. Without an expectation, false does. */
  String complaint(boolean verdict, String explanation) {
    return verdict == expected ? "" : miss() + "\n" + explanation;
  }

  String remark(boolean verdict) {
    return named && failsRun && areStated && verdict != expected ? miss() : "";
  }

  private String miss() {
    return "expected " + expected + ", but the verdict is " + !expected;
  }

  String hint(boolean verdict) {
    return verdict == expected || explains ? "" : "Add --explain to see why.";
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
    if (failsRun) {
      json.writeBooleanField("expected", expected);
    }
    if (explains) {
      json.writeStringField("explanation", explanation.stripTrailing());
    }
  }
}
