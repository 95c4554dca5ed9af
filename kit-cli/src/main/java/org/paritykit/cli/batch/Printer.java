package org.paritykit.cli.batch;

import org.paritykit.cli.terminal.OutputLostException;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.model.run.Diagnostic;

/** Sends answers, warnings and failures to their streams, and keeps the exit code of the run. */
public final class Printer {
  private final Terminal terminal;
  private boolean json;
  private boolean quiet;
  private boolean outputTaken;
  private ExitCode exitCode = ExitCode.ANSWERED;
  private String hint = "";

  public Printer(Terminal terminal) {
    this.terminal = terminal;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** Makes every answer and failure a JSON object on standard output. */
  public void useJson() {
    json = true;
  }

  /** Leaves out warnings, hints and progress. */
  public void beQuiet() {
    quiet = true;
  }

  /** Moves answers to standard error, since a file is written to standard output. */
  public void yieldOutput() {
    outputTaken = true;
  }

  boolean showsProgress() {
    return !quiet && terminal.err().isTerminal();
  }

  void answer(Subject subject, Answer answer) {
    exitCode = exitCode.orWorse(answer.exitCode());
    if (json) {
      JsonLines.answer(terminal.rawOut(), subject, answer);
    } else {
      answer.print(outputTaken ? terminal.err() : terminal.out());
      hint = hint.isEmpty() ? answer.hint() : hint;
    }
    terminal.flush();
  }

  void warning(Diagnostic warning) {
    if (!quiet) {
      String message = terminal.err().paint(Style.DOUBTFUL, "warning: ") + warning.message();
      terminal.tell(new Diagnostic(warning.location(), message, warning.advice()).toString());
    }
  }

  /** Tells of a failure once, and in JSON for each of the results that it prevents. */
  public void failure(Failure failure, Iterable<Subject> subjects) {
    terminal.flush();
    complain(failure);
    if (json) {
      for (Subject subject : subjects) {
        JsonLines.failure(terminal.rawOut(), subject, failure);
      }
      terminal.flush();
    }
  }

  /** Ends a run whose standard output is gone: quietly if its reader merely left. */
  public void outputLost(OutputLostException lost) {
    hint = "";
    if (!lost.isClosedPipe()) {
      complain(Failure.of(ExitCode.BAD_INPUT, "paritykit", String.valueOf(lost.getMessage()), ""));
    }
  }

  /** Says the last word, and returns the exit code. */
  public ExitCode finish() {
    if (!hint.isEmpty() && !quiet && terminal.out().isTerminal()) {
      terminal.tell(terminal.err().paint(Style.ASIDE, hint));
    }
    return exitCode;
  }

  private void complain(Failure failure) {
    exitCode = exitCode.orWorse(failure.exitCode());
    Diagnostic error = failure.diagnostic();
    String message = terminal.err().paint(Style.BAD, error.message());
    terminal.tell(new Diagnostic(error.location(), message, error.advice()).toString());
  }
}
