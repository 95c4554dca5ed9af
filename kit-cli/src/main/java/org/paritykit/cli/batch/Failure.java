package org.paritykit.cli.batch;

import com.google.common.base.Joiner;
import com.google.common.base.Throwables;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.OutputException;
import org.paritykit.model.progress.Outgrown;
import org.paritykit.model.progress.TooManyToList;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;

/** Why there is no answer, in words for the user. */
public final class Failure {
  private final ExitCode exitCode;
  private final List<Diagnostic> diagnostics;

  /** What ran out: {@code time}, {@code memory} or {@code limit}; else empty. */
  final String cause;

  final Extent extent;

  private Failure(ExitCode exitCode, Diagnostic diagnostic, String cause, Extent extent) {
    this(exitCode, List.of(diagnostic), cause, extent);
  }

  private Failure(ExitCode exitCode, List<Diagnostic> diagnostics, String cause, Extent extent) {
    this.exitCode = exitCode;
    this.diagnostics = diagnostics;
    this.cause = cause;
    this.extent = extent;
  }

  ExitCode exitCode() {
    return exitCode;
  }

  /** Returns the first error. */
  Diagnostic diagnostic() {
    return diagnostics.get(0);
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns all errors as they are printed. */
  @Override
  public String toString() {
    return Joiner.on('\n').join(diagnostics);
  }

  /** Explains whatever was thrown by the work on {@code subject}. */
  public static Failure of(String subject, Throwable thrown) {
    return of(subject, thrown, Extent.UNKNOWN);
  }

  static Failure of(String subject, Throwable thrown, Extent extent) {
    if (thrown instanceof InputException bad) {
      return new Failure(ExitCode.BAD_INPUT, bad.diagnostics(), "", Extent.UNKNOWN);
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof UsageException wrong) {
      return of(ExitCode.BAD_INPUT, subject, message, wrong.advice());
    }
    if (thrown instanceof OutputException) {
      return of(ExitCode.BAD_INPUT, "paritykit", message, "");
    }
    if (thrown.getCause() instanceof TooManyToList many) {
      String advice = "The verdict, --explain, --report and --verify need no such list.";
      return exhausted(subject, "limit", String.valueOf(many.getMessage()), Extent.UNKNOWN, advice);
    }
    if (thrown instanceof LimitException passed) {
      String advice = "If that is intended, raise it with --limit " + passed.limit() + "=N.";
      Matcher located =
          Pattern.compile("(?s)(" + Pattern.quote(subject) + "|.+?:\\d+:\\d+): (.*)")
              .matcher(message);
      // The message of a limit says where it was passed, and what grows.
      Extent counted = extent.counts().isEmpty() ? Extent.UNKNOWN : extent;
      return located.matches()
          ? exhausted(located.group(1), "limit", located.group(2), counted, advice)
          : exhausted(subject, "limit", message, counted, advice);
    }
    OutOfMemoryError lack = Heap.lackBehind(thrown);
    if (lack != null) {
      return outOfMemory(subject, lack, extent);
    }
    String trace = Throwables.getStackTraceAsString(thrown).strip();
    String plea = "Please report it, with the command, its inputs and these lines:\n";
    return of(ExitCode.BUG, subject, "this is a bug in ParityKit: " + thrown, plea + trace);
  }

  static Failure outOfTime(String subject, Duration timeout, Extent extent) {
    String seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
    return exhausted(
        subject,
        "time",
        "out of time: no answer within the timeout of " + seconds + " s" + growthIn(extent),
        extent,
        "Allow more with --timeout SECONDS, or leave that option out.");
  }

  private static Failure outOfMemory(String subject, OutOfMemoryError lack, Extent extent) {
    if (!Outgrown.isOfHeap(lack)) {
      String message = "out of memory: " + lack.getMessage() + growthIn(extent);
      return exhausted(subject, "memory", message, extent, "A larger heap would not help.");
    }
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return exhausted(
        subject,
        "memory",
        "out of memory: the Java heap of " + mebibytes + " MiB is full" + growthIn(extent),
        extent,
        "If the machine has more, allow it with JAVA_OPTS=-Xmx" + (mebibytes / 512 + 1) + "g.");
  }

  private static String growthIn(Extent extent) {
    return extent.growth().isEmpty() ? "" : "; " + extent.growth();
  }

  private static Failure exhausted(
      String subject, String cause, String message, Extent extent, String advice) {
    String both = (extent.sentences() + " " + advice).strip();
    return new Failure(
        ExitCode.EXHAUSTED, new Diagnostic(Location.of(subject), message, both), cause, extent);
  }

  static Failure of(ExitCode exitCode, String subject, String message, String advice) {
    return new Failure(
        exitCode, new Diagnostic(Location.of(subject), message, advice), "", Extent.UNKNOWN);
  }
}
