package org.paritykit.mucalc.parse;

import java.util.Set;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** Reads whole texts: formulas, specifications and labels. */
public final class Parser {
  private static final Set<String> PROCESS_SECTIONS = Set.of("proc", "init");

  private Parser() {}

  /**
   * Reads a formula, with binders reaching as far as in mCRL2 or as in textbooks.
   *
   * @param errors takes the syntax errors after which it can go on; any other throws them all
   */
  public static ParsedFormula formula(
      WholeText text, boolean isTextbook, Settings settings, Errors errors) {
    return new DeepTask<ParsedFormula>() {
      @Override
      protected ParsedFormula compute() {
        try {
          return formula(new Tokens(text, settings), new Reach(isTextbook), errors);
        } catch (InputException e) {
          errors.add(e);
          throw errors.all();
        }
      }
    }.run(Tokens.mostLevels(text, settings), text.name());
  }

  private static ParsedFormula formula(Tokens tokens, Reach reach, Errors errors) {
    if (tokens.kind() == Tokens.Kind.END) {
      throw tokens.error("the formula is empty", "Write one, such as [true*]<true>true.");
    }
    DeclarationParser sections =
        new DeclarationParser(tokens, Set.of("form", "proc", "init"), errors);
    boolean hasSections = sections.atSection() || tokens.at("form") || atProcesses(tokens);
    declarations(sections);
    if (hasSections && !sections.recovery().accept("form")) {
      sections
          .recovery()
          .missing(tokens.unexpected("'form'", "After declarations, write: form FORMULA;"));
      throw errors.all();
    }
    StateFormula formula = new StateParser(tokens, reach, errors).connectives();
    if (hasSections) {
      tokens.expect(";");
      declarations(sections);
    }
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected("'&&', '||', '=>' or the end of the formula", adviceAfter(tokens));
    }
    return new ParsedFormula(
        formula,
        sections.declarations(),
        tokens.levels(),
        reach.afterOperators(),
        reach.cutShort());
  }

  private static boolean atProcesses(Tokens tokens) {
    return PROCESS_SECTIONS.contains(tokens.token());
  }

  /** Reads sections for as long as they come, and passes over those of processes. */
  private static void declarations(DeclarationParser sections) {
    for (sections.sections();
        PROCESS_SECTIONS.contains(sections.recovery().keyword());
        sections.sections()) {
      sections.skipSection();
    }
  }

  private static String adviceAfter(Tokens tokens) {
    return switch (tokens.token()) {
      case ")" -> "This bracket closes nothing.";
      case ";" -> "A formula ends with ';' only after 'form'.";
      case "&", "and" -> "Conjunction is written '&&'.";
      case "|", "or" -> "Disjunction is written '||'.";
      case "->", "implies" -> "Implication is written '=>'.";
      case "==", "!=", "<=", ">=", ">" -> "A condition on data goes inside val(...).";
      default -> "";
    };
  }

  /** Reads the declarations of a specification. */
  public static Declarations specification(WholeText text, Settings settings) {
    Errors errors = new Errors();
    Declarations declarations = specification(text, settings, errors);
    errors.throwIfAny();
    return declarations;
  }

  /**
   * Reads those declarations of a specification that have no syntax error, and notes the others.
   */
  public static Declarations specification(WholeText text, Settings settings, Errors errors) {
    return new DeepTask<Declarations>() {
      @Override
      protected Declarations compute() {
        Tokens tokens = new Tokens(text, settings);
        DeclarationParser sections = new DeclarationParser(tokens, PROCESS_SECTIONS, errors);
        if (tokens.kind() == Tokens.Kind.END) {
          errors.add(tokens.error("the specification is empty", ""));
        }
        declarations(sections);
        while (tokens.kind() != Tokens.Kind.END) {
          String expected = "a section such as 'sort', 'map', 'eqn' or 'act'";
          sections.recovery().skipToSection(tokens.unexpected(expected, ""));
          declarations(sections);
        }
        return sections.declarations();
      }
    }.run(Tokens.mostLevels(text, settings), text.name());
  }

  /**
   * Tells whether a specification has a {@code proc} or an {@code init} beside its declarations.
   */
  public static boolean hasProcesses(WholeText text, Settings settings) {
    Tokens tokens = new Tokens(text, settings);
    while (tokens.kind() != Tokens.Kind.END && !atProcesses(tokens)) {
      tokens.next();
    }
    return atProcesses(tokens);
  }

  /** Reads a label as a term, on a stack that holds as many levels as it has characters. */
  public static ActionFormula.MultiAction label(WholeText text, Settings settings) {
    Tokens tokens = new Tokens(text, settings, true);
    ActionFormula.MultiAction label = new RegularParser(tokens, new Reach(false)).multiAction();
    if (!text.string().substring(tokens.mark()).isBlank()) {
      throw text.unexpected(tokens.mark(), "the end of the label", "");
    }
    return label;
  }
}
