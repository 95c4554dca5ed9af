package org.paritykit.view.jobs;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.paritykit.model.progress.Outgrown;
import org.paritykit.model.progress.TooManyToList;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;

/** An error or a warning, as the page shows it. */
public record Problem(Diagnostic diagnostic, boolean isError) implements Json {
  public static List<Problem> warnings(Collection<Diagnostic> warnings) {
    return warnings.stream().map(warning -> new Problem(warning, false)).toList();
  }

  /** Explains whatever some work has thrown. */
  public static List<Problem> errors(Throwable thrown) {
    if (thrown instanceof InputException bad) {
      return bad.diagnostics().stream().map(error -> new Problem(error, true)).toList();
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown.getCause() instanceof TooManyToList many) {
      return error(String.valueOf(many.getMessage()), "");
    }
    if (thrown instanceof LimitException passed) {
      return error(message, "If that is intended, raise it with --limit " + passed.limit() + "=N.");
    }
    if (thrown instanceof OutOfMemoryError) {
      return error(
          "out of memory" + (thrown instanceof Outgrown ? ": " + message : ""),
          "If the machine has more, allow it with JAVA_OPTS=-XmxSIZE.");
    }
    return error(
        "this is a bug in ParityKit: " + thrown,
        "Please report it, with its inputs and these lines:\n"
            + Throwables.getStackTraceAsString(thrown));
  }

  public static List<Problem> error(String message, String advice) {
    return List.of(new Problem(new Diagnostic(Location.of(""), message, advice), true));
  }

  public static void writeAll(JsonGenerator json, List<Problem> problems) throws IOException {
    Json.writeAll(json, "problems", problems, problem -> problem);
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    Location location = diagnostic.location();
    json.writeBooleanField("isError", isError);
    json.writeStringField("message", diagnostic.message());
    json.writeStringField("advice", diagnostic.advice());
    json.writeStringField("place", location.toString());
    json.writeStringField("file", location.source());
    json.writeNumberField("line", location.line());
    json.writeNumberField("column", location.column());
    json.writeNumberField("endLine", location.endLine());
    json.writeNumberField("endColumn", location.endColumn());
    json.writeStringField("lineText", location.lineText());
    json.writeNumberField("caret", location.caret());
  }
}
