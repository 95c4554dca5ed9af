package org.paritykit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.cli.usage.Option;

/** The options that every command has. */
final class Options {
  static final Option JSON =
      Option.flag("--json", "Print one JSON object a line, one for each result.");
  static final Option TIMEOUT =
      Option.valued(
          "--timeout", "SECONDS", "Give up on a result after this time, reading included.");
  static final Option THREADS =
      Option.valued("--threads", "N", "Use at most this many threads (default: all cores).");
  static final Option LIMIT =
      Option.valued("--limit", "NAME=VALUE", "Raise or lower a limit, such as nesting=50000.")
          .repeated();
  static final Option QUIET =
      Option.flag("--quiet", "Print no warnings, hints or progress.").orShort("-q");

  /** Only for the commands that explore a specification or a system with parameters. */
  static final Option SEARCH =
      Option.valued("--search", "NAME", "How to search states or instances (default: auto).")
          .among(List.of("auto", "breadth-first", "depth-first", "symbolic"));

  /** Only for {@code check} and {@code lint}. */
  static final Option STRICT = Option.flag("--strict", "Exit with 1 on any warning.");

  private Options() {}

  /** Returns a command's own options, followed by these. */
  static List<Option> after(List<Option> own) {
    List<Option> all = new ArrayList<>(own);
    all.addAll(List.of(JSON, TIMEOUT, THREADS, LIMIT, QUIET));
    return all;
  }
}
