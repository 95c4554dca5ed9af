package org.paritykit.bench.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;

/**
 * mCRL2's routes on sets of states, which end in {@code pbessolvesymbolic} or {@code lpsreach}.
 * Each limit is in seconds, for a whole route.
 */
public final class SymbolicRoutes {
  static final List<String> TOOLS =
      List.of("lpsconstelm", "lpsparelm", "txt2pbes", "pbessolvesymbolic", "lpsreach");

  private static final Pattern STATES = Pattern.compile("number of states = ([\\d.e+]+)");

  /**
   * How far to look for the fastest variant.
   *
   * @param variants the most to try for one job
   * @param checks of each specification; its later ones take the last winner
   */
  public record Search(int variants, int checks) {}

  /** What varies between routes, with what most often decides first. */
  private enum Choice {
    SPLIT_CONDITIONS,
    GROUPS_BY_USE,
    ELIMINATE_PARAMETERS,
    TWO_THREADS,
    COMPILE
  }

  private static final Set<Choice> LIKELY_BEST =
      Set.of(Choice.SPLIT_CONDITIONS, Choice.ELIMINATE_PARAMETERS);

  private final Stages stages;
  private final Supplier<Double> compileSeconds;
  private final List<String> fixedSwitches;
  private final Search search;

  /** For each specification, what was fastest in its last check. */
  private final Map<Path, Set<Choice>> lastBest = new HashMap<>();

  private final Map<Path, Integer> checkCounts = new HashMap<>();

  SymbolicRoutes(
      Stages stages, Supplier<Double> compileSeconds, List<String> fixedSwitches, Search search) {
    this.stages = stages;
    this.compileSeconds = compileSeconds;
    this.fixedSwitches = fixedSwitches;
    this.search = search;
  }

  /** Returns the variant that {@link #check} tries first. */
  Route likelyCheck(Path specification, Path formula, double limit) {
    return check(specification, formula, lastBest.getOrDefault(specification, LIKELY_BEST), limit);
  }

  /** Returns the best route from a specification and a formula to the verdict. */
  public Route check(Path specification, Path formula, double limit) {
    boolean isSearched = checkCounts.merge(specification, 1, Integer::sum) <= search.checks;
    VariantSearch<Choice> best =
        VariantSearch.fastest(
            (choices, left) -> check(specification, formula, choices, left),
            lastBest.getOrDefault(specification, LIKELY_BEST),
            isSearched ? flipsBut() : List.of(),
            limit);
    lastBest.put(specification, best.choices());
    return best.route();
  }

  private Route check(Path specification, Path formula, Set<Choice> choices, double limit) {
    Product process = linearProcess(specification, choices, limit);
    Product system =
        stages.write(process, "lps2pbes", List.of(), List.of("-f", formula), "pbes", limit);
    return answer(system, "pbessolvesymbolic", choices, limit);
  }

  /** Returns the variant that {@link #solve} tries first. */
  Route likelySolving(Path system, double limit) {
    return answer(Product.given(system), "pbessolvesymbolic", LIKELY_BEST, limit);
  }

  /** Returns the best run of {@code pbessolvesymbolic} alone on a binary system. */
  Route solve(Path system, double limit) {
    return VariantSearch.fastest(
            (choices, left) -> answer(Product.given(system), "pbessolvesymbolic", choices, left),
            LIKELY_BEST,
            flipsBut(Choice.ELIMINATE_PARAMETERS),
            limit)
        .route();
  }

  /** Does the same for the text of a system. Making the binary file is not timed. */
  public Route solveText(Path text, double limit) {
    Product system =
        stages.write(Product.given(text), "txt2pbes", List.of(), List.of(), "pbes", limit);
    return system.route().run().finished() ? solve(system.file(), limit) : Route.NONE;
  }

  /** Returns the best route to the number of a specification's states. */
  public Route count(Path specification, double limit) {
    return VariantSearch.fastest(
            (choices, left) ->
                answer(linearProcess(specification, choices, left), "lpsreach", choices, left),
            Set.of(Choice.ELIMINATE_PARAMETERS),
            flipsBut(Choice.SPLIT_CONDITIONS),
            limit)
        .route();
  }

  /** Returns the number that {@link #count} found, or NaN. */
  public static double states(Run run) {
    Matcher states = STATES.matcher(run.output());
    return run.finished() && states.find() ? Double.parseDouble(states.group(1)) : Double.NaN;
  }

  private List<Choice> flipsBut(Choice... absent) {
    List<Choice> flips = new ArrayList<>(List.of(Choice.values()));
    flips.removeAll(List.of(absent));
    return flips.subList(0, Math.min(flips.size(), search.variants - 1));
  }

  /** Clustering would join summands that read different parameters, so it is turned off. */
  private Product linearProcess(Path specification, Set<Choice> choices, double limit) {
    Product process =
        stages.write(
            Product.given(specification),
            "mcrl22lps",
            List.of("-n"),
            List.of(),
            "unclustered.lps",
            limit);
    if (choices.contains(Choice.ELIMINATE_PARAMETERS)) {
      for (String tool : List.of("lpsconstelm", "lpsparelm")) {
        process = stages.write(process, tool, List.of(), List.of(), "lps", limit);
      }
    }
    return process;
  }

  private Route answer(Product before, String tool, Set<Choice> choices, double limit) {
    List<String> switches = new ArrayList<>();
    if (choices.contains(Choice.COMPILE)) {
      if (limit <= compileSeconds.get()) {
        return Route.NONE;
      }
      switches.add(SwitchSearch.COMPILING);
    }
    if (choices.contains(Choice.SPLIT_CONDITIONS)) {
      switches.add("-c");
    }
    switches.addAll(List.of("--cached", "--chaining", "--saturation"));
    switches.add(choices.contains(Choice.GROUPS_BY_USE) ? "--groups=used" : "--groups=simple");
    if (choices.contains(Choice.TWO_THREADS)) {
      switches.add(Mcrl2Routes.TWO_THREADS);
    }
    switches.addAll(fixedSwitches);
    return stages.answer(before, tool, switches, limit);
  }
}
