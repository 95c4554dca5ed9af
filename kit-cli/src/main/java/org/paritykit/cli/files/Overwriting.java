package org.paritykit.cli.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.InputException;

/**
 * The rule for replacing a file: it is no input, and it is empty or of the kind that is written.
 *
 * <p>Evidence is of the same kind as its input, so in {@code bes --evidence *.txt} the kind does
 * not show that the option has taken an input. Such outputs get an extended attribute. A file
 * without it must be named after the inputs, and start as the kit's own do.
 */
final class Overwriting {
  private static final String MARK = "paritykit.output";

  private final Arguments arguments;
  private final List<Input> inputs;
  private final List<Path> toMark = new ArrayList<>();

  Overwriting(Arguments arguments, List<Input> inputs) {
    this.arguments = arguments;
    this.inputs = inputs;
  }

  void refuseInput(Path path) {
    for (Input input : inputs) {
      if (Output.to(path).overwrites(input)) {
        throw new UsageException(
            "the output " + path + " would overwrite the input " + input.name(),
            "Give the output another name.");
      }
    }
  }

  /** Refuses to write a format to a path if the file there might be the user's work. */
  void refuseOtherWork(Path path, Optional<Option> option, Format format) {
    boolean likeAnInput = option.isPresent() && format.isOfKindOf(inputFormats());
    if (likeAnInput) {
      toMark.add(path);
    }
    if (!Files.exists(path) || arguments.has(NamedFiles.FORCE)) {
      return;
    }
    Head old = headOf(path).orElse(null);
    if (old == null) {
      throw refusal(path, option, "is not readable text");
    }
    if (old.isBlank()) {
      return;
    }
    boolean startsAsOurs = format.recognises(old);
    Format found = old.format(FrontEnds.formats());
    if (!startsAsOurs && !found.isOfKindOf(List.of(format))) {
      throw refusal(path, option, "holds " + found.holds());
    }
    if (likeAnInput && !isMarked(path) && (!startsAsOurs || precedesInputs(option.get()))) {
      throw refusal(path, option, "holds " + found.holds() + " and may be meant as an input");
    }
  }

  /** Marks the files that have been written, where the file system allows it. */
  void markOwnFiles() {
    for (Path path : toMark) {
      var attributes = Files.getFileAttributeView(path, UserDefinedFileAttributeView.class);
      try {
        if (attributes != null) {
          attributes.write(MARK, ByteBuffer.wrap(new byte[] {'1'}));
        }
      } catch (IOException unsupported) {
        // The next call then goes by the file's start and the order of its arguments.
      }
    }
  }

  private static boolean isMarked(Path path) {
    var attributes = Files.getFileAttributeView(path, UserDefinedFileAttributeView.class);
    try {
      return attributes != null && attributes.list().contains(MARK);
    } catch (IOException unsupported) {
      return false;
    }
  }

  private boolean precedesInputs(Option option) {
    for (Arguments.Entry entry : arguments.entries()) {
      if (entry.option() == null || entry.option() == option) {
        return entry.option() == option;
      }
    }
    return false;
  }

  /** Pipes and standard input are left alone: a read may block, or take bytes from the reader. */
  private List<Format> inputFormats() {
    List<Format> formats = new ArrayList<>();
    for (Input input : inputs) {
      Path path = input.source().path();
      if (path != null
          && !path.startsWith("/dev/stdin")
          && !path.startsWith("/dev/fd")
          && Files.isRegularFile(path)) {
        headOf(path).ifPresent(head -> formats.add(head.formatOrExtension(FrontEnds.formats())));
      }
    }
    return formats;
  }

  private static Optional<Head> headOf(Path path) {
    try {
      return Optional.of(Head.of(Input.of(path).source()));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static UsageException refusal(Path path, Optional<Option> option, String reason) {
    String writer = option.isPresent() ? option.get().name() : "the output";
    return new UsageException(
        writer + " would overwrite " + path + ", which " + reason,
        "Give the output a name of its own, or add --force to replace that file.");
  }
}
