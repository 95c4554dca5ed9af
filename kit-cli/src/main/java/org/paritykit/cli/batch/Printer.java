package org.paritykit.cli.batch;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.OutputLostException;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.run.Diagnostic;

/** Sends answers, warnings and failures to their streams, and keeps the exit code of the run. */
public final class Printer implements Consumer<Diagnostic> {
  private final Terminal terminal;

  /** The warnings of work that all results share, and those of the result that comes next. */
  private final List<Diagnostic> sharedWarnings = new ArrayList<>();

  private final List<Diagnostic> ownWarnings = new ArrayList<>();
  private final List<List<Diagnostic>> warningsOfAnswers = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private long lastOutcome = System.nanoTime();
  private boolean json;
  private boolean quiet;
  private boolean strict;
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

  /** Leaves warnings, hints and progress off standard error. */
  public void beQuiet() {
    quiet = true;
  }

  /** Lets a warning fail the run, and each result that it belongs to. */
  public void beStrict() {
    strict = true;
    terminal.outlastReader();
  }

  /** Hands standard output to a file, and moves the answers to standard error. */
  public OutputStream takeOutput() {
    if (outputTaken || json) {
      throw new UsageException(
          "standard output is taken by " + (json ? "--json" : "another '-'"),
          "Name a file for the output.");
    }
    outputTaken = true;
    return terminal.fileOut();
  }

  /** Returns where text for a person goes. With JSON, that is nowhere. */
  public Channel forPeople() {
    if (json) {
      return Channel.discarding();
    }
    return outputTaken ? terminal.err() : terminal.out();
  }

  /** Tells whether some result is missing. An unexpected verdict is a result. */
  public boolean hasFailed() {
    return exitCode.number() > ExitCode.UNEXPECTED.number();
  }

  boolean showsProgress() {
    return !quiet && terminal.err().isTerminal();
  }

  void answer(Subject subject, Answer answer) {
    exitCode = exitCode.orWorse(answer.exitCode());
    List<Diagnostic> warnings = takeWarnings();
    warningsOfAnswers.add(warnings);
    String complaint = answer.complaint();
    if (complaint.isEmpty() && strict && !warnings.isEmpty()) {
      complaint = "--strict allows no warning, but: " + warnings.get(0);
    }
    note(subject, complaint, false, warnings);
    if (json) {
      JsonLines.answer(terminal.rawOut(), subject, answer, warnings);
    } else {
      answer.print(forPeople());
      hint = hint.isEmpty() ? answer.hint() : hint;
    }
    terminal.flush();
    if (!answer.remark().isEmpty() && !quiet) {
      terminal.tell(subject.name() + ": ", Style.BAD, answer.remark(), "");
    }
  }

  /** Returns the warnings that belong to each answer so far, whether they were printed or not. */
  public List<List<Diagnostic>> warningsOfAnswers() {
    return List.copyOf(warningsOfAnswers);
  }

  /** Returns what has become of each result so far. */
  public List<Outcome> outcomes() {
    return List.copyOf(outcomes);
  }

  private void note(Subject subject, String complaint, boolean isError, List<Diagnostic> warnings) {
    long now = System.nanoTime();
    outcomes.add(new Outcome(subject, complaint, isError, warnings, now - lastOutcome));
    lastOutcome = now;
  }

  /** Makes the warnings since the last result belong to every result from here on. */
  void shareWarnings() {
    sharedWarnings.addAll(ownWarnings);
    ownWarnings.clear();
  }

  private List<Diagnostic> takeWarnings() {
    List<Diagnostic> all = new ArrayList<>(sharedWarnings);
    all.addAll(ownWarnings);
    ownWarnings.clear();
    return all;
  }

  /** Tells of a warning, which belongs to the next result. */
  @Override
  public void accept(Diagnostic warning) {
    ownWarnings.add(warning);
    exitCode = strict ? exitCode.orWorse(ExitCode.UNEXPECTED) : exitCode;
    if (!quiet) {
      tell(warning, Style.DOUBTFUL, "warning: ", warning.message());
    }
  }

  /** Tells of a failure once, and in JSON for each of the results that it prevents. */
  public void failure(Failure failure, Iterable<Subject> subjects) {
    terminal.flush();
    complain(failure);
    List<Diagnostic> warnings = takeWarnings();
    for (Subject subject : subjects) {
      note(subject, failure.toString(), true, warnings);
    }
    if (json) {
      for (Subject subject : subjects) {
        JsonLines.failure(terminal.rawOut(), subject, failure, warnings);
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
      terminal.tell("", Style.ASIDE, hint, "");
    }
    return exitCode;
  }

  private void complain(Failure failure) {
    exitCode = exitCode.orWorse(failure.exitCode());
    for (Diagnostic error : failure.diagnostics()) {
      tell(error, Style.BAD, error.message(), "");
    }
  }

  /** Prints a diagnostic with the start of its message in colour. */
  private void tell(Diagnostic diagnostic, Style style, String coloured, String plain) {
    String place = diagnostic.location() + ": ";
    String below = diagnostic.toString().substring(place.length() + diagnostic.message().length());
    terminal.tell(place, style, coloured, plain + below);
  }
}
