package org.paritykit.cli.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.bytes.Compression;
import org.paritykit.model.io.bytes.IoFailures;
import org.paritykit.model.io.bytes.Sink;
import org.paritykit.model.io.bytes.Transaction;
import org.paritykit.model.io.detect.Format;

/**
 * Every output of one call comes from here. One that cannot or may not be written is refused before
 * the work, and the files appear together when the call has succeeded.
 */
public final class Outputs {
  /** Extensions of formats that the kit does not know, and that no file of its own may have. */
  private static final List<String> FOREIGN =
      List.of(
          "html", "htm", "xml", "svg", "png", "jpg", "jpeg", "gif", "pdf", "ps", "eps", "tex", "md",
          "csv", "tsv", "yaml", "yml", "toml", "jsonl", "graphml", "gml", "zip", "tar", "tgz",
          "zst", "7z", "z", "lts", "lps", "bcg", "mcl");

  private final Arguments arguments;
  private final Printer printer;
  private final List<Input> inputs;
  private final Overwriting overwriting;
  private final Transaction transaction = new Transaction();
  private final Set<Path> destinations = new HashSet<>();

  Outputs(Arguments arguments, Printer printer, List<Input> inputs) {
    this.arguments = arguments;
    this.printer = printer;
    this.inputs = inputs;
    this.overwriting = new Overwriting(arguments, inputs);
  }

  /** Returns the output of an option, whose name must end as one of some formats does. */
  public Target exactly(Option option, int results, String subject, List<Format> formats) {
    String name = single(option, results);
    return open(name, Optional.of(option), Format.forOutput(name, subject, formats));
  }

  /**
   * Returns the output of an option that writes the first of some formats under any name, unless
   * the name promises another.
   */
  public Target usually(Option option, int results, List<Format> formats) {
    String name = single(option, results);
    String extension = Compression.extensionUnder(name);
    boolean promises =
        FOREIGN.contains(extension)
            || (!extension.equals("txt")
                && Format.withExtension(extension, FrontEnds.formats()) != Format.UNKNOWN);
    boolean named = promises || Format.withExtension(extension, formats) != Format.UNKNOWN;
    Format usual = formats.get(0);
    return open(
        name, Optional.of(option), named ? Format.forOutput(name, usual.holds(), formats) : usual);
  }

  /** Returns the output of an option that appears once it is written, even if the call fails. */
  public Output inAnyCase(Option option, Format format) {
    Output output = usually(option, 1, List.of(format)).output();
    Path path = NamedFiles.path(single(option, 1));
    return output.name().startsWith("<stdout>") ? output : Output.to(path);
  }

  /** Returns a file that a person names while the call runs, which appears once it is written. */
  public Output atOnce(String name, Format format) {
    Outputs own = new Outputs(arguments, printer, inputs);
    own.open(name, Optional.empty(), Format.forOutput(name, format.holds(), List.of(format)));
    return Output.to(NamedFiles.path(name));
  }

  /** Returns the file that is a command's whole purpose. */
  public Target product(String name, Format format) {
    return open(name, Optional.empty(), format);
  }

  void finish(boolean succeeded) {
    if (!succeeded) {
      transaction.discard();
      return;
    }
    try {
      transaction.commit();
    } catch (FileSystemException e) {
      throw cannotWrite(e.getFile(), e.getReason());
    }
    overwriting.markOwnFiles();
  }

  private String single(Option option, int results) {
    if (results > 1) {
      throw new UsageException(
          option.name() + " names one file, but this call has " + results + " results",
          "Make one call for each.");
    }
    return arguments.all(option).get(0);
  }

  private Target open(String name, Optional<Option> option, Format format) {
    Path path = NamedFiles.path(name);
    try {
      if (name.equals(NamedFiles.STANDARD) || Sink.isStandardOutput(path)) {
        String label = "<stdout>." + format.extension();
        return new Target(Output.to(label, printer.takeOutput()), format);
      }
      Path file = destination(path);
      overwriting.refuseInput(path);
      if (!Sink.isWrittenDirectly(file)) {
        overwriting.refuseOtherWork(path, option, format);
        if (!destinations.add(file)) {
          throw new UsageException(name + " is named for two outputs", "Give each its own name.");
        }
      }
    } catch (IOException e) {
      throw cannotWrite(
          name, e instanceof NoSuchFileException ? "no such directory" : IoFailures.reason(e));
    }
    printer.terminal().outlastReader();
    return new Target(Output.to(path, transaction), format);
  }

  /** Returns the file that writing would make, behind any links, if it can be made. */
  private static Path destination(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw cannotWrite(path, "it is a directory");
    }
    Path file = Sink.followLinks(path);
    Path folder = requireNonNullElse(file.getParent(), file).toRealPath();
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw cannotWrite(path, "permission denied");
    }
    return folder.resolve(file.getFileName());
  }

  private static UsageException cannotWrite(Object name, String reason) {
    return new UsageException("the output " + name + " cannot be written: " + reason, "");
  }
}
