package org.paritykit.cli.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** The three standard streams of a run. */
public final class Terminal {
  private final InputStream in;
  private final boolean isTyped;
  private final StandardOutput rawOut;
  private final Channel out;
  private final Channel err;
  private final ProgressBar progress;

  /**
   * Wraps the streams.
   *
   * @param terminals holds {@code in}, {@code out} and {@code err} if a person is at those
   * @param environment says whether colour is wanted
   */
  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      String terminals,
      Map<String, String> environment) {
    String kind = environment.getOrDefault("TERM", "dumb");
    boolean takesEscapes = !kind.equals("dumb") || environment.containsKey("WT_SESSION");
    boolean coloured = takesEscapes && environment.getOrDefault("NO_COLOR", "").isEmpty();
    this.in = in;
    this.isTyped = terminals.contains("in");
    this.rawOut = new StandardOutput(out);
    this.out = new Channel(rawOut, terminals.contains("out"), coloured);
    this.err = new Channel(err, terminals.contains("err"), coloured);
    this.progress = new ProgressBar(this.err);
  }

  /** Returns the streams of this process. The launcher tells which are terminals. */
  public static Terminal ofProcess() {
    String terminals = System.getProperty("paritykit.terminals");
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals == null ? guessTerminals() : terminals,
        System.getenv());
  }

  /** Java says nothing of standard error, and from 22 to 24 it has a console even in a pipe. */
  @SuppressWarnings("SystemConsoleNull") // Those versions are left out.
  private static String guessTerminals() {
    int version = Runtime.version().feature();
    Console console = version >= 22 && version <= 24 ? null : System.console();
    return console == null ? "none" : "in,out";
  }

  public InputStream in() {
    return in;
  }

  /** Tells whether a person types the input. */
  public boolean isTyped() {
    return isTyped;
  }

  /** Returns standard output for a file that is written there. */
  public OutputStream fileOut() {
    return FileOnOutput.of(rawOut, out);
  }

  /** Lets the run go on if the reader of a pipe leaves, since an exit code or a file is due. */
  public void outlastReader() {
    rawOut.outlastReader();
  }

  /** Returns standard output for JSON, which does its own escaping. */
  public OutputStream rawOut() {
    return rawOut;
  }

  public Channel out() {
    return out;
  }

  public Channel err() {
    return err;
  }

  public ProgressBar progress() {
    return progress;
  }

  /** Writes to standard error at once: the two parts of a line, and what follows them. */
  public void tell(String plain, Style style, String coloured, String rest) {
    synchronized (progress) {
      progress.erase();
      err.append(plain);
      err.append(style, coloured);
      err.lines(rest);
      err.flush();
    }
  }

  /**
   * Writes what is waiting.
   *
   * @throws OutputLostException if standard output has failed, now or earlier
   */
  public void flush() {
    out.flush();
    err.flush();
    rawOut.check();
  }
}
