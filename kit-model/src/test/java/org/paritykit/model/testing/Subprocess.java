package org.paritykit.model.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a test's class in a JVM of its own, for what depends on the heap or on exiting. */
public final class Subprocess {
  private Subprocess() {}

  /** Returns the command that runs a class's main method in a heap of 256 MiB. */
  public static ProcessBuilder of(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** Runs it to its end, and returns all that it printed. */
  public static String output(Class<?> main, String... arguments) throws IOException {
    return new String(of(main, arguments).start().getInputStream().readAllBytes(), UTF_8);
  }
}
