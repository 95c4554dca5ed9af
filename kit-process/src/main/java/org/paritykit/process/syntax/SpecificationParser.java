package org.paritykit.process.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.DeclarationParser;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.SortParser;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/** Reads a whole specification. */
public final class SpecificationParser {
  private SpecificationParser() {}

  /** Takes a process in place of the text's own {@code init}, if any. Needs a deep stack. */
  public static ParsedSpecification parse(
      WholeText text, @Nullable WholeText otherInit, Settings settings) {
    Tokens tokens = new Tokens(text, settings);
    DeclarationParser sections = new DeclarationParser(tokens, Set.of("proc", "init"));
    List<ParsedSpecification.ProcessEquation> processes = new ArrayList<>();
    ProcessExpr initial = null;
    for (sections.sections(); tokens.kind() != Tokens.Kind.END; sections.sections()) {
      if (tokens.accept("proc")) {
        do {
          processes.add(equation(tokens));
        } while (sections.atEntry());
      } else if (tokens.at("init") && initial == null) {
        tokens.next();
        initial = new ProcessParser(tokens).upToSemicolon();
      } else if (tokens.at("init")) {
        throw tokens.error("this is a second 'init'", "Keep one, or join them with '||' or '+'.");
      } else {
        throw tokens.unexpected("a section such as 'sort', 'act', 'proc' or 'init'", "");
      }
    }
    if (otherInit != null) {
      initial = new ProcessParser(new Tokens(otherInit, settings)).upToEnd();
    }
    if (initial == null) {
      throw tokens.error(
          "the specification has no 'init'", "Say which process it starts as: init P;");
    }
    return new ParsedSpecification(sections.declarations(), processes, initial);
  }

  private static ParsedSpecification.ProcessEquation equation(Tokens tokens) {
    int start = tokens.start();
    tokens.name("the name of a process");
    Span name = tokens.spanFrom(start);
    List<Declared> parameters = List.of();
    int opened = tokens.start();
    if (tokens.accept("(")) {
      parameters = new SortParser(tokens).variables();
      tokens.close(")", opened);
    }
    if (!tokens.accept("=")) {
      throw tokens.unexpected("'='", "A process is defined as in: P(n: Nat) = a . P(n + 1);");
    }
    return new ParsedSpecification.ProcessEquation(
        name, parameters, new ProcessParser(tokens).upToSemicolon());
  }
}
