package org.paritykit.bench.timing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.paritykit.bench.timing.Run.Outcome;

/** Runs one program at a time. Peak memory comes from GNU time, where that is installed. */
public final class Processes {
  private final Path outputFile;
  private final Path memoryFile;
  private final Duration timeout;
  private final List<String> memoryProbe;
  private final int highestExit;

  public Processes(Path scratch, Duration timeout) {
    this.outputFile = scratch.resolve("output");
    this.memoryFile = scratch.resolve("memory");
    this.timeout = timeout;
    this.highestExit = 0;
    this.memoryProbe =
        onPath("gtime")
            .or(() -> onPath("time"))
            .map(time -> List.of(time.toString(), "-f", "%M", "-o", memoryFile.toString()))
            .filter(probe -> start(probe, List.of("true"), timeout, Redirect.PIPE).finished())
            .orElse(List.of());
  }

  private Processes(Processes other, Duration timeout, int highestExit) {
    this.highestExit = highestExit;
    this.outputFile = other.outputFile;
    this.memoryFile = other.memoryFile;
    this.timeout = timeout;
    this.memoryProbe = other.memoryProbe;
  }

  /** Returns this with another timeout. */
  public Processes within(Duration limit) {
    return new Processes(this, limit, highestExit);
  }

  /** Returns this for a program that gives its answer by exit codes up to some number. */
  public Processes acceptingExit(int highest) {
    return new Processes(this, timeout, highest);
  }

  /** Returns the same with files of its own, so that it can run a program while this does. */
  public Processes beside() {
    try {
      Path folder = Files.createTempDirectory(requireNonNull(outputFile.getParent()), "beside");
      return new Processes(folder, timeout).acceptingExit(highestExit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Optional<Path> onPath(String program) {
    return Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .splitToStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> Path.of(folder, program))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  public boolean measuresMemory() {
    return !memoryProbe.isEmpty();
  }

  public Run run(List<?> command) {
    return run(command, timeout);
  }

  public Run run(List<?> command, Duration limit) {
    return start(memoryProbe, command, limit, Redirect.PIPE);
  }

  /** Runs a program that reads a file on its standard input. */
  public Run runOn(Path input, List<?> command) {
    return start(List.of(), command, timeout, Redirect.from(input.toFile()));
  }

  private Run start(List<String> probe, List<?> command, Duration limit, Redirect input) {
    List<String> words = new ArrayList<>(probe);
    command.forEach(word -> words.add(word.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectInput(input)
            .redirectErrorStream(true)
            .redirectOutput(outputFile.toFile());
    // A trial of mCRL2 that is ended while it compiles leaves its source files behind.
    builder.environment().put("MCRL2_COMPILEDIR", String.valueOf(outputFile.getParent()));
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      if (!awaitOrEnd(process, limit)) {
        return Run.unfinished(Outcome.TIMED_OUT, "");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String output = new String(Files.readAllBytes(outputFile), UTF_8);
      if (process.exitValue() > highestExit) {
        return Run.unfinished(Outcome.FAILED, output);
      }
      return new Run(Outcome.FINISHED, seconds, probe.isEmpty() ? Double.NaN : peakMib(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double peakMib() throws IOException {
    return Long.parseLong(requireNonNull(Iterables.getLast(Files.readAllLines(memoryFile))).strip())
        / 1024.0;
  }

  /** A run that is given up must not go on beside the next one. */
  private static boolean awaitOrEnd(Process process, Duration limit) {
    try {
      return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
      }
    }
  }
}
