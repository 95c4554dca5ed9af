package org.paritykit.cli.command;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.paritykit.cli.batch.Batch;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;

/** One call of a command, with the {@linkplain Options options of all commands} applied. */
final class Call {
  /** About thirty years, which is as good as no timeout and cannot overflow. */
  private static final long LONGEST_SECONDS = 1_000_000_000;

  private static final int MOST_THREADS = 4096;

  final Arguments arguments;
  final NamedFiles files;
  final Batch batch;
  final Printer printer;
  final Settings settings;
  final Duration timeout;

  Call(Arguments arguments, Printer printer) {
    this.arguments = arguments;
    this.printer = printer;
    this.files = new NamedFiles(arguments, printer);
    this.settings = settings(arguments);
    this.timeout = timeout(arguments);
    this.batch = new Batch(printer, settings, timeout);
    if (arguments.has(Options.JSON)) {
      printer.useJson();
    }
    if (arguments.has(Options.QUIET)) {
      printer.beQuiet();
    }
    if (arguments.has(Options.STRICT)) {
      printer.beStrict();
    }
  }

  private static Settings settings(Arguments arguments) {
    Settings settings = Settings.defaults();
    long threads = arguments.number(Options.THREADS, 1, MOST_THREADS, settings.threads());
    settings = settings.withThreads((int) threads);
    if (arguments.has(Options.SEARCH)) {
      String name = arguments.value(Options.SEARCH).orElseThrow();
      settings = settings.withSearch(Arguments.choose("search", name, List.of(Search.values())));
    }
    for (String assignment : arguments.all(Options.LIMIT)) {
      settings = withLimit(settings, assignment);
    }
    return settings;
  }

  private static Settings withLimit(Settings settings, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new UsageException(
          "--limit needs NAME=VALUE, not '" + assignment + "'",
          "For example: --limit nesting=50000");
    }
    Limit limit =
        Arguments.choose("limit", assignment.substring(0, equals), List.of(Limit.values()));
    String value = assignment.substring(equals + 1);
    return settings.withLimit(
        limit, (int) Arguments.number("the limit '" + limit + "'", value, 1, Integer.MAX_VALUE));
  }

  private static Duration timeout(Arguments arguments) {
    if (!arguments.has(Options.TIMEOUT)) {
      return Duration.ofSeconds(LONGEST_SECONDS);
    }
    String text = arguments.value(Options.TIMEOUT).orElseThrow();
    double seconds;
    try {
      seconds = new BigDecimal(text).doubleValue();
    } catch (NumberFormatException notANumber) {
      seconds = 0;
    }
    if (seconds <= 0) {
      throw new UsageException(
          "--timeout needs a number of seconds above 0, not '" + text + "'",
          "For example: --timeout 2.5");
    }
    return Duration.ofNanos(Math.round(Math.min(seconds, LONGEST_SECONDS) * 1e9));
  }
}
