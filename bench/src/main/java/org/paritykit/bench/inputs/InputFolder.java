package org.paritykit.bench.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The games, systems, specifications and the rows of {@code checks.tsv} in one folder. */
public final class InputFolder implements Inputs {
  private static final Pattern COMPRESSION = Pattern.compile("\\.(gz|bz2|xz)$");
  private static final Pattern INITIAL_PROCESS = Pattern.compile("(?m)^[^%\\n]*\\binit\\b");

  private final Path folder;
  private final int largest;
  private final Path scratch;
  private final Map<Path, Path> copies = new HashMap<>();

  /** Of the games and of the systems, only that many of the largest are taken. */
  public InputFolder(Path folder, int largest, Path scratch) {
    this.folder = folder;
    this.largest = largest;
    this.scratch = scratch;
  }

  @Override
  public List<Path> games() {
    return largestMatching(".*\\.(pg|gm)");
  }

  @Override
  public List<Path> systems() {
    return largestMatching(".*\\.(bes|cwi)(\\.txt)?|(?!README|LICENSE).*\\.txt");
  }

  private List<Path> largestMatching(String pattern) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && plainName(file).matches(pattern))
          .sorted()
          .map(this::uncompressed)
          .sorted(Comparator.comparingLong(file -> -file.toFile().length()))
          .limit(largest)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Path> specifications() {
    try (Stream<Path> files = Files.list(folder)) {
      return Stream.concat(
              specificationChecks().stream().map(SpecificationCheck::specification),
              files.filter(InputFolder::specifiesProcess).sorted())
          .distinct()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<SpecificationCheck> specificationChecks() {
    return rows().stream()
        .filter(
            row ->
                row.cell("spec").map(this::file).filter(InputFolder::specifiesProcess).isPresent())
        .map(
            row ->
                new SpecificationCheck(
                    file(row.required("spec")), file(row.required("formula")), row.verdict()))
        .toList();
  }

  /** A specification may hold only the declarations for a state space. */
  private static boolean specifiesProcess(Path file) {
    try {
      return file.toString().endsWith(".mcrl2")
          && INITIAL_PROCESS.matcher(Files.readString(file, ISO_8859_1)).find();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Check> checks() {
    return rows().stream().filter(row -> row.cell("model").isPresent()).map(this::check).toList();
  }

  @Override
  public List<String> ltlFormulas() {
    return rows("patterns.tsv").stream().map(row -> row.required("formula")).toList();
  }

  @Override
  public List<TwoForms> twoForms() {
    return rows("two-forms.tsv").stream()
        .map(
            row ->
                new TwoForms(
                    file(row.required("model")), row.required("ltl"), row.required("mu-calculus")))
        .toList();
  }

  @Override
  public List<SynthesisTask> synthesisTasks() {
    return rows("expected.tsv").stream()
        .filter(row -> row.required("verdict").endsWith("realizable"))
        .map(
            row ->
                new SynthesisTask(
                    file(row.required("file")),
                    Splitter.on(' ')
                        .omitEmptyStrings()
                        .splitToList(row.cell("parameters").orElse("")),
                    Optional.of(row.required("verdict").equals("realizable")),
                    !row.cell("tier").equals(Optional.of("hard"))))
        .toList();
  }

  @Override
  public List<Reduction> reductions() {
    List<Reduction> reductions = new ArrayList<>();
    for (Row row : rows("large-reductions.tsv")) {
      String model = row.required("model");
      reductions.add(
          new Reduction(
              file(Files.exists(folder.resolve(model)) ? model : "../" + model),
              row.cell("hide").orElse(""),
              row.required("equivalence")));
    }
    return reductions;
  }

  @Override
  public List<Design> designs() {
    try (Stream<Path> files = Files.walk(folder, 2)) {
      return files
          .filter(file -> file.toString().endsWith("_impl.mcrl2"))
          .sorted()
          .map(
              file ->
                  new Design(
                      file, Path.of(file.toString().replaceFirst("impl(\\.mcrl2)$", "spec$1"))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Row> rows() {
    return rows("checks.tsv");
  }

  private List<Row> rows(String name) {
    return Row.allOf(folder.resolve(name), '\t');
  }

  private Check check(Row row) {
    return new Check(
        file(row.required("model")),
        file(row.required("formula")),
        row.cell("spec").map(this::file),
        !row.cell("tier").equals(Optional.of("plain")),
        row.verdict());
  }

  /** A file that the table names may have been unpacked since. */
  private Path file(String name) {
    Path listed = folder.resolve(name);
    return uncompressed(Files.exists(listed) ? listed : listed.resolveSibling(plainName(listed)));
  }

  private Path uncompressed(Path file) {
    return COMPRESSION.matcher(file.toString()).find()
        ? copies.computeIfAbsent(file, this::unpack)
        : file;
  }

  private Path unpack(Path file) {
    try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
        InputStream plain = new CompressorStreamFactory(true).createCompressorInputStream(packed)) {
      Path copy = Files.createTempDirectory(scratch, "input").resolve(plainName(file));
      Files.copy(plain, copy);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack " + file + ": " + e.getMessage(), e);
    }
  }

  private static String plainName(Path file) {
    return COMPRESSION.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }
}
