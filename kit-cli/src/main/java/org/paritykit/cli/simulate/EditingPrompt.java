package org.paritykit.cli.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Reads from a terminal, with history and completion. No other class loads JLine. */
final class EditingPrompt implements Prompt {
  private final Terminal terminal;
  private final LineReader reader;

  private EditingPrompt(Terminal terminal, Supplier<List<String>> completions) {
    this.terminal = terminal;
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new WholeLine())
            .completer(
                (unused, line, candidates) -> {
                  for (String text : completions.get()) {
                    candidates.add(new Candidate(text, text, null, null, null, null, false));
                  }
                })
            // A label of CADP has a '!', which would stand for an earlier line.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false)
            // Each line of a pasted trace is a line of its own.
            .option(LineReader.Option.BRACKETED_PASTE, false)
            .build();
  }

  /** Returns null if JLine cannot drive this terminal. */
  static @Nullable Prompt open(Supplier<List<String>> completions) {
    try {
      Terminal terminal =
          TerminalBuilder.builder().system(true).dumb(false).encoding(UTF_8).build();
      return new EditingPrompt(terminal, completions);
    } catch (IOException | IllegalStateException unsupported) {
      return null;
    }
  }

  @Override
  public @Nullable String read() {
    while (true) {
      try {
        return reader.readLine(SIGN);
      } catch (EndOfFileException end) {
        return null;
      } catch (UserInterruptException interrupt) {
        if (interrupt.getPartialLine().isEmpty()) {
          return null;
        }
      }
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A label is one word, whatever blanks, quotes and backslashes it has. */
  private static final class WholeLine extends DefaultParser {
    WholeLine() {
      setQuoteChars(new char[0]);
      setEscapeChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return false;
    }
  }
}
