package org.paritykit.cli.batch;

import com.google.common.base.Throwables;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.OutputException;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;

/** Why there is no answer, in words for the user. */
public record Failure(ExitCode exitCode, Diagnostic diagnostic) {

  /** Explains whatever was thrown by the work on {@code subject}. */
  public static Failure of(String subject, Throwable thrown) {
    if (thrown instanceof InputException bad) {
      return new Failure(ExitCode.BAD_INPUT, bad.diagnostic());
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof UsageException wrong) {
      return of(ExitCode.BAD_INPUT, subject, message, wrong.advice());
    }
    if (thrown instanceof OutputException) {
      return of(ExitCode.BAD_INPUT, "paritykit", message, "");
    }
    if (thrown instanceof LimitException passed) {
      String advice = "If that is intended, raise it with --limit " + passed.limit() + "=N.";
      Matcher located =
          Pattern.compile("(?s)(" + Pattern.quote(subject) + "|.+?:\\d+:\\d+): (.*)")
              .matcher(message);
      return located.matches()
          ? of(ExitCode.EXHAUSTED, located.group(1), located.group(2), advice)
          : of(ExitCode.EXHAUSTED, subject, message, advice);
    }
    if (Throwables.getRootCause(thrown) instanceof OutOfMemoryError full) {
      // The JVM's own message adds nothing, but a subclass says what filled the heap.
      boolean hasCause = full.getClass() != OutOfMemoryError.class;
      return outOfMemory(subject, hasCause ? "; " + full.getMessage() : "");
    }
    String trace = Throwables.getStackTraceAsString(thrown).strip();
    String plea = "Please report it, with the command, its inputs and these lines:\n";
    return of(ExitCode.BUG, subject, "this is a bug in ParityKit: " + thrown, plea + trace);
  }

  static Failure outOfTime(String subject, Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
    return of(
        ExitCode.EXHAUSTED,
        subject,
        "out of time: no answer within the timeout of " + seconds + " s",
        "Allow more with --timeout SECONDS, or leave that option out.");
  }

  private static Failure outOfMemory(String subject, String cause) {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return of(
        ExitCode.EXHAUSTED,
        subject,
        "out of memory: the Java heap of " + mebibytes + " MiB is full" + cause,
        "If the machine has more, allow it with JAVA_OPTS=-Xmx" + (mebibytes / 512 + 1) + "g.");
  }

  static Failure of(ExitCode exitCode, String subject, String message, String advice) {
    return new Failure(exitCode, new Diagnostic(Location.of(subject), message, advice));
  }
}
