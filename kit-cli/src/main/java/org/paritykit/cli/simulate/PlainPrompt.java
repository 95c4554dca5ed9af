package org.paritykit.cli.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** Reads lines as they come, from a pipe, a file, or a terminal whose output goes elsewhere. */
final class PlainPrompt implements Prompt {
  private final BufferedReader reader;

  PlainPrompt(InputStream in) {
    reader = new BufferedReader(new InputStreamReader(in, UTF_8));
  }

  @Override
  public @Nullable String read() {
    try {
      return reader.readLine();
    } catch (IOException e) {
      throw new InputException(Location.of("<stdin>"), "cannot be read: " + e.getMessage(), "");
    }
  }
}
