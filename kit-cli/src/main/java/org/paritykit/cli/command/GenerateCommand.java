package org.paritykit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.GameFiles;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.generate.GameFamilies;
import org.paritykit.model.generate.GeneratedGame;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsFormat;
import org.paritykit.mucalc.lts.ModelFamily;

/** {@code paritykit generate}. */
final class GenerateCommand implements Command {
  private static final Option OUTPUT =
      Option.valued("--output", "FILE", "Where to write (default: standard output).").orShort("-o");
  private static final Option SEED =
      Option.valued("--seed", "N", "The seed of a random game (default: 1).");
  private static final Option SPECIFICATION =
      Option.valued("--spec", "FILE.mcrl2", "Also write the declarations of a model's actions.");

  private static final String RANDOM = "NODES [PRIORITIES [MIN_SUCCESSORS MAX_SUCCESSORS]]";
  private static final List<String> GAME_FAMILIES = List.of("random", "two-counters");
  private static final int USUAL_SUCCESSORS = 5;

  @Override
  public Syntax syntax() {
    List<String> description = new ArrayList<>();
    description.add("Make a game or a model of any size.");
    description.add(
        "random "
            + RANDOM
            + ": a game; by default with as many priorities as nodes, and 1 to 5 successors.");
    description.add("two-counters BITS: a game that takes many algorithms exponential time.");
    for (ModelFamily family : ModelFamily.values()) {
      description.add(family + " SIZE: " + family.description() + ".");
    }
    return new Syntax(
        "generate",
        "FAMILY NUMBER...",
        1,
        Syntax.ANY,
        description,
        Options.after(List.of(OUTPUT, Written.FORMAT, SEED, SPECIFICATION, NamedFiles.FORCE)),
        List.of(
            "generate philosophers 5 -o philosophers.aut",
            "generate random 1000 20 2 4 --seed 7 -o random.pg"));
  }

  @Override
  public void run(Call call) {
    List<Object> families = new ArrayList<>(GAME_FAMILIES);
    families.addAll(List.of(ModelFamily.values()));
    String family = call.arguments.operands().get(0);
    Function<Settings, Answer> work =
        Arguments.choose("family", family, families) instanceof ModelFamily models
            ? model(call, models)
            : game(call);
    call.batch.run(List.of(new Task(new Subject(family, List.of("family", family)), work)));
  }

  private static Function<Settings, Answer> game(Call call) {
    if (call.arguments.has(SPECIFICATION)) {
      throw new UsageException("--spec is for models, and this family has games", "Leave it out.");
    }
    GeneratedGame game;
    try {
      game =
          call.arguments.operands().get(0).equals("random")
              ? random(call.arguments)
              : GameFamilies.twoCounters(numbers(call.arguments, "BITS", List.of(1))[0]);
    } catch (IllegalArgumentException outOfRange) {
      throw new UsageException(String.valueOf(outOfRange.getMessage()), "");
    }
    Written file = file(call, new GameFiles());
    Target target = file.target();
    return settings -> {
      if (target.format() == Format.GAME) {
        // Node by node, without holding the game.
        game.write(target.output(), settings);
      } else {
        GameFiles.write(game.build(settings), target.output(), target.format(), settings);
      }
      return file;
    };
  }

  private static GeneratedGame random(Arguments arguments) {
    int[] given = numbers(arguments, RANDOM, List.of(1, 2, 4));
    int nodes = given[0];
    return GameFamilies.random(
        nodes,
        given.length > 1 ? given[1] : nodes,
        given.length > 2 ? given[2] : 1,
        given.length > 2 ? given[3] : Math.min(nodes, USUAL_SUCCESSORS),
        arguments.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 1));
  }

  private static Function<Settings, Answer> model(Call call, ModelFamily family) {
    int size = numbers(call.arguments, "SIZE", List.of(1))[0];
    Written file = file(call, new ModelFiles(ModelOptions.NONE));
    Target specification =
        call.arguments.has(SPECIFICATION)
            ? call.files.outputs().usually(SPECIFICATION, 1, List.of(new Declarations()))
            : null;
    return settings -> {
      Lts model;
      try {
        model = family.generate(size, settings);
      } catch (IllegalArgumentException outOfRange) {
        throw new UsageException(String.valueOf(outOfRange.getMessage()), "");
      }
      model.write(file.target().output(), LtsFormat.of(file.target().format()), settings);
      if (specification != null) {
        specification.output().write(out -> out.write(family.specification().getBytes(UTF_8)));
      }
      return file;
    };
  }

  private static Written file(Call call, FileHandler handler) {
    return Written.to(call.arguments.value(OUTPUT).orElse(NamedFiles.STANDARD), call, handler);
  }

  /** Reads the operands after the family, of which there may be one of several counts. */
  private static int[] numbers(Arguments arguments, String expected, List<Integer> counts) {
    List<String> operands = arguments.operands();
    String family = operands.get(0);
    if (!counts.contains(operands.size() - 1)) {
      throw new UsageException(family + " needs " + expected, "An output file goes after -o.");
    }
    return operands.stream()
        .skip(1)
        .mapToInt(text -> (int) Arguments.number(family, text, 1, Integer.MAX_VALUE))
        .toArray();
  }

  /** Any other specification than a family's is the user's own work. */
  private static final class Declarations extends Format {
    Declarations() {
      super("a list of actions", "", "mcrl2");
    }

    @Override
    public boolean recognises(Head head) {
      return Arrays.stream(ModelFamily.values())
          .anyMatch(family -> family.specification().equals(head.text()));
    }
  }
}
