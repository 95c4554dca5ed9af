package org.paritykit.bench.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Trials;

/**
 * Runs mCRL2's tools one after another, each on the file that the one before left. A stage is timed
 * once for all routes that share it, and runs again only if it ran out of time and now has more.
 * Each limit is in seconds, and counts from the start of the route.
 */
final class Stages {
  private record Attempt(Route route, double limit) {}

  private final Trials trials;
  private final Path scratch;
  private final Map<List<?>, Attempt> attempts = new HashMap<>();
  private final Map<List<?>, Path> files = new HashMap<>();

  Stages(Trials trials, Path scratch) {
    this.trials = trials;
    this.scratch = scratch;
  }

  /**
   * Adds a stage that writes a file.
   *
   * @param options name its further inputs
   * @param extension tells this result from others of the same inputs; the switches do not
   */
  Product write(
      Product before,
      String tool,
      List<String> switches,
      List<?> options,
      String extension,
      double limit) {
    Path file = fileOf(before, tool, options, extension);
    // A run that is ended leaves half a file, which must not replace that of an earlier run.
    Path draft = scratch.resolve("draft." + extension);
    List<Object> operands = new ArrayList<>(options);
    operands.addAll(List.of(before.file(), draft));
    DoubleFunction<Route> stage =
        left -> {
          Route route = trials.run(tool, switches, operands, left);
          try {
            if (route.run().finished()) {
              Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.deleteIfExists(draft);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return route;
        };
    return new Product(after(before.route(), List.of(switches, file), limit, stage), file);
  }

  /** Returns where {@link #write} leaves its result. */
  Path fileOf(Product before, String tool, List<?> options, String extension) {
    return files.computeIfAbsent(
        List.of(before.file(), tool, options, extension),
        any -> scratch.resolve("theirs-" + files.size() + "." + extension));
  }

  /** Adds the last stage, which prints the answer. */
  Route answer(Product before, String tool, List<String> switches, double limit) {
    List<Path> operands = List.of(before.file());
    return after(
        before.route(),
        List.of(tool, switches, operands),
        limit,
        left -> trials.run(tool, switches, operands, left));
  }

  private Route after(Route before, List<?> key, double limit, DoubleFunction<Route> stage) {
    if (!before.run().finished()) {
      return before;
    }
    double left = Math.min(limit - before.seconds(), trials.timeout());
    Attempt attempt = attempts.get(key);
    if (attempt == null
        || (attempt.route.run().outcome() == Run.Outcome.TIMED_OUT && attempt.limit < left)) {
      if (left <= 0) {
        return new Route(before.name(), Run.TIMED_OUT);
      }
      attempt = new Attempt(stage.apply(left), left);
      attempts.put(key, attempt);
    }
    return before.followedBy(attempt.route);
  }
}
