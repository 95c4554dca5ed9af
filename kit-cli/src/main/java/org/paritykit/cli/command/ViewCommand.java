package org.paritykit.cli.command;

import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.paritykit.cli.terminal.DefaultBrowser;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.view.Viewer;
import org.paritykit.view.files.PropertyInput;
import org.paritykit.view.files.ViewInputs;

/** {@code paritykit view}. */
final class ViewCommand implements Command {
  private static final Option PORT =
      Option.valued("--port", "N", "Listen on this port of 127.0.0.1 (default: a free one).");
  private static final Option NO_OPEN =
      Option.flag("--no-open", "Only print the address, and open no browser.");
  private static final int LAST_PORT = 65_535;

  @Override
  public Syntax syntax() {
    return new Syntax(
        "view",
        "MODEL [FORMULA_FILE...] [-e FORMULA]... [--ltl FORMULA]... [--ctl FORMULA]...",
        1,
        Syntax.ANY,
        List.of(
            "Walk through a model in the browser, and look at it.",
            "The page shows the steps, the graph and the verdicts, and follows the files as they"
                + " change. Only this machine can open it. Ctrl-C ends it."),
        Options.after(
            List.of(
                FormulaArgument.INLINE,
                FormulaArgument.LTL,
                FormulaArgument.CTL,
                CheckInputs.SPECIFICATION,
                ModelArguments.INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                FairnessArguments.WEAK,
                FairnessArguments.STRONG,
                Options.SEARCH,
                PORT,
                NO_OPEN)),
        List.of(
            "view examples/bank.mcrl2 examples/no-deadlock.mcf",
            "view examples/protocol.aut --ltl 'G F deliver' --no-open"));
  }

  @Override
  public void run(Call call) {
    int port = (int) call.arguments.number(PORT, 0, LAST_PORT, 0);
    ViewInputs inputs = inputs(call);
    // Without it, the JDK's server holds each answer back for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try (Viewer viewer = Viewer.start(inputs, port)) {
      announce(call, viewer.address());
      new CountDownLatch(1).await();
    } catch (UncheckedIOException e) {
      throw new UsageException(
          "cannot listen on port "
              + port
              + " of 127.0.0.1: "
              + Throwables.getRootCause(e).getMessage(),
          port == 0 ? "" : "Choose another with --port, or leave that option out.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The page shows the errors in a file, but a name that is no file's is a slip in the call. */
  private static ViewInputs inputs(Call call) {
    Input model = requireFile(call.files.input(call.arguments.operands().get(0)));
    List<PropertyInput> properties = new ArrayList<>();
    List<FormulaArgument> formulas = FormulaArgument.allOf(call);
    for (FormulaArgument formula : formulas) {
      if (FairnessArguments.areInVain(call.arguments, formulas)) {
        call.printer.accept(FairnessArguments.playNoPart(formula));
      }
      if (isMissing(formula.input())) {
        formula.read(call.settings);
      }
      properties.add(new PropertyInput(formula.shortName(), formula.input(), formula.language()));
    }
    Solver solver = Solving.solver(call.arguments);
    ModelChecker checker = FairnessArguments.appliedTo(ModelChecker.using(solver), call.arguments);
    return new ViewInputs(
        model,
        properties,
        call.files.input(CheckInputs.SPECIFICATION).map(ViewCommand::requireFile).orElse(null),
        ModelArguments.of(call.arguments),
        solver,
        call.arguments.value(ModelArguments.HIDDEN).map(checker::withHidden).orElse(checker),
        call.settings,
        call.timeout);
  }

  private static boolean isMissing(Input input) {
    Path file = input.source().path();
    return file != null && (!Files.exists(file) || Files.isDirectory(file));
  }

  private static Input requireFile(Input input) {
    if (isMissing(input)) {
      // Opening it gives the same error as in every other command.
      input.source().open().close();
    }
    return input;
  }

  private static void announce(Call call, URI address) {
    Terminal terminal = call.printer.terminal();
    boolean isJson = call.arguments.has(Options.JSON);
    terminal.out().line(isJson ? "{\"address\":\"" + address + "\"}" : address.toString());
    terminal.flush();
    boolean isOpened = !call.arguments.has(NO_OPEN) && DefaultBrowser.open(address);
    if (terminal.err().isTerminal() && !call.arguments.has(Options.QUIET)) {
      String hint = isOpened ? "This address opens" : "Open this address";
      terminal.tell("", Style.ASIDE, hint + " in your browser. Ctrl-C ends the page.", "");
    }
  }
}
