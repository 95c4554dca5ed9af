package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Mcrl2Routes;
import org.paritykit.bench.tools.Product;

/** {@code paritykit convert} to {@code .aut}, against {@code mcrl22lps} and {@code lps2lts}. */
final class Conversions {
  private Conversions() {}

  static void run(Setup setup) {
    Report report = setup.report();
    Ratios speedUps = new Ratios("convert, against mCRL2's mcrl22lps and lps2lts");
    report.table(
        "Specification",
        "Our states",
        "mCRL2's states",
        "Ours (s)",
        "mCRL2 (s)",
        "mCRL2 / ours",
        "Ours (MiB)",
        "mCRL2 (MiB)",
        "mCRL2's route");
    Path output = setup.scratch().resolve("ours.aut");
    for (Path specification : setup.all(Inputs::specifications)) {
      Sample ours = setup.ours("convert", List.of(specification, output, "--force"));
      Sample.takeInTurn(ours);
      Optional<Product> space = setup.mcrl2Routes().map(mcrl2 -> mcrl2.stateSpace(specification));
      Route theirs = space.map(Product::route).orElse(Route.NONE);
      String name = Inputs.stem(specification);
      report.row(
          name,
          whole(ours.last().finished() ? states(output) : Double.NaN),
          whole(theirs.run().finished() ? states(space.orElseThrow().file()) : Double.NaN),
          seconds(ours),
          seconds(theirs.run()),
          speedUps.add(name, theirs.run().seconds() / ours.seconds()),
          whole(ours.peakMib()),
          whole(theirs.run().peakMib()),
          theirs.name());
    }
    report.mean(speedUps);
    report.headline(speedUps);
    report.paragraph(setup.mcrl2Routes().map(Mcrl2Routes::remark).orElse(Mcrl2Routes.ABSENT));
  }

  /** Reads the last number of {@code des (initial, transitions, states)}. */
  static double states(Path model) {
    try (BufferedReader lines = Files.newBufferedReader(model)) {
      String header = lines.readLine();
      return Double.parseDouble(header.substring(header.lastIndexOf(',') + 1, header.indexOf(')')));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
