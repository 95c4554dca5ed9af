package org.paritykit.process.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Recovery;
import org.paritykit.data.syntax.SortParser;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** Reads a whole specification. */
public final class SpecificationParser {
  private final Tokens tokens;
  private final DeclarationParser sections;
  private final Recovery recovery;
  private final Errors errors;
  private final List<ParsedSpecification.ProcessEquation> processes = new ArrayList<>();
  private @Nullable ProcessExpr initial;

  private SpecificationParser(Tokens tokens, Errors errors) {
    this.tokens = tokens;
    this.sections = new DeclarationParser(tokens, Set.of("proc", "init"), errors);
    this.recovery = sections.recovery();
    this.errors = errors;
  }

  /**
   * Takes a process in place of the text's own {@code init}, if any. Needs a deep stack.
   *
   * @param errors takes the syntax errors; a process that has one is read as {@code delta}
   */
  public static ParsedSpecification parse(
      WholeText text, @Nullable WholeText otherInit, Settings settings, Errors errors) {
    SpecificationParser parser = new SpecificationParser(new Tokens(text, settings), errors);
    parser.allSections();
    ProcessExpr initial = parser.initial;
    if (otherInit != null) {
      try {
        initial = new ProcessParser(new Tokens(otherInit, settings)).upToEnd();
      } catch (InputException e) {
        errors.add(e);
        initial = null;
      }
    } else if (initial == null) {
      parser.recovery.missing(
          parser.tokens.error(
              "the specification has no 'init'", "Say which process it starts as: init P;"));
    }
    return new ParsedSpecification(
        parser.sections.declarations(),
        parser.processes,
        initial != null ? initial : new ProcessExpr.Delta(new Span(text, 0, 0)));
  }

  private void allSections() {
    for (sections.sections(); tokens.kind() != Tokens.Kind.END; sections.sections()) {
      if (recovery.accept("proc")) {
        do {
          equation();
        } while (sections.atEntry());
      } else if (recovery.keyword().equals("init")) {
        init();
      } else {
        recovery.skipToSection(
            tokens.unexpected("a section such as 'sort', 'act', 'proc' or 'init'", ""));
      }
    }
  }

  private void init() {
    if (initial != null) {
      errors.add(
          tokens.error("this is a second 'init'", "Keep one, or join them with '||' or '+'."));
    }
    tokens.next();
    int start = tokens.start();
    ProcessExpr process;
    try {
      process = new ProcessParser(tokens).upToSemicolon(recovery);
    } catch (InputException e) {
      recovery.skip(Recovery.Entry.BODY, start, e);
      process = new ProcessExpr.Delta(tokens.spanFrom(start));
    }
    initial = initial != null ? initial : process;
  }

  private void equation() {
    int start = tokens.start();
    Span name;
    List<Declared> parameters;
    try {
      tokens.name("the name of a process");
      name = tokens.spanFrom(start);
      parameters = parameters();
    } catch (InputException e) {
      recovery.skip(Recovery.Entry.DEFINITION, start, e);
      return;
    }
    int bodyStart = tokens.start();
    ProcessExpr body;
    try {
      body = new ProcessParser(tokens).upToSemicolon(recovery);
    } catch (InputException e) {
      recovery.skip(Recovery.Entry.BODY, bodyStart, e);
      body = new ProcessExpr.Delta(name);
    }
    processes.add(new ParsedSpecification.ProcessEquation(name, parameters, body));
  }

  /** Reads up to the body. */
  private List<Declared> parameters() {
    List<Declared> parameters = List.of();
    int opened = tokens.start();
    if (tokens.accept("(")) {
      parameters = new SortParser(tokens).variables();
      tokens.close(")", opened);
    }
    if (!tokens.accept("=")) {
      throw tokens.unexpected("'='", "A process is defined as in: P(n: Nat) = a . P(n + 1);");
    }
    return parameters;
  }
}
