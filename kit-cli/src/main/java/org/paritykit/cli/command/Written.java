package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.detect.Format;

/** The file that {@code convert} or {@code generate} makes. */
record Written(Target target, String kind) implements Answer {
  static final Option FORMAT =
      Option.valued(
              "--to", "FORMAT", "The format to write, if the output's extension does not say.")
          .among(FrontEnds.targetExtensions());

  /** Prepares to write what a handler reads, in the format that the call asks for. */
  static Written to(String name, Call call, FileHandler handler) {
    Optional<String> extension = call.arguments.value(FORMAT);
    Format format =
        Format.forOutput(
            extension.isPresent() ? name + " as ." + extension.get() : name,
            handler.reads().get(0).holds(),
            handler.writes());
    return new Written(call.files.outputs().product(name, format), handler.kind());
  }

  @Override
  public void print(Channel out) {
    // The file is the answer.
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("output", target.output().name());
    json.writeStringField("kind", kind);
  }
}
