package org.paritykit.data.term;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Identifiers;

/** Writes terms so that they can be read back, with no more brackets than that takes. */
public final class TermText {
  private static final int BINDER = -1;
  private static final int PREFIX = 10;
  private static final int UNIT = 12;

  private final Map<Term, String> replacements;
  private final StringBuilder text = new StringBuilder();

  private TermText(Map<Term, String> replacements) {
    this.replacements = replacements;
  }

  /** Returns the text of a term, in which some terms, told by identity, are given another. */
  public static String of(Term term, IdentityHashMap<Term, String> replacements) {
    TermText writer = new TermText(replacements);
    writer.write(term, BINDER);
    return writer.text.toString();
  }

  public static String of(Term term) {
    return of(term, new IdentityHashMap<>());
  }

  private void write(Term term, int loosest) {
    String replacement = replacements.get(term);
    if (replacement != null) {
      text.append(loosest == BINDER || isUnit(replacement) ? replacement : "(" + replacement + ")");
      return;
    }
    boolean needsBrackets = level(term) < loosest;
    text.append(needsBrackets ? "(" : "");
    if (term instanceof Term.Use use) {
      text.append(use.variable().name);
    } else if (term instanceof Term.Numeral numeral) {
      text.append(numeral.value());
    } else if (term instanceof Term.Named named) {
      text.append(named.mapping().name);
    } else if (term instanceof Term.Application application) {
      write(application.function(), UNIT);
      all("(", application.operands(), ")");
    } else if (term instanceof Term.Lambda lambda) {
      binder("lambda ", lambda.parameters, ". ", lambda.body);
    } else if (term instanceof Term.Quantified all) {
      binder(all.isUniversal() ? "forall " : "exists ", all.variables(), ". ", all.body());
    } else {
      standard((Term.Standard) term);
    }
    text.append(needsBrackets ? ")" : "");
  }

  /** Returns whether a value's text has no operator outside its brackets. */
  private static boolean isUnit(String value) {
    int depth = 0;
    for (int index = 0; index < value.length(); index++) {
      char c = value.charAt(index);
      if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (depth == 0 && !Identifiers.isPart(c)) {
        return false;
      }
    }
    return true;
  }

  private static int level(Term term) {
    if (!(term instanceof Term.Standard standard)) {
      return term instanceof Term.Lambda || term instanceof Term.Quantified ? BINDER : UNIT;
    }
    String symbol = standard.operator().symbol;
    if (isPrefix(standard)) {
      return PREFIX - 1;
    }
    int level = ExprParser.level(symbol);
    return level < 0 ? UNIT : Math.min(level, PREFIX);
  }

  private static boolean isPrefix(Term.Standard term) {
    String symbol = term.operator().symbol;
    return term.operands().size() == 1 && symbol.length() == 1 && "!-#".contains(symbol);
  }

  private void standard(Term.Standard term) {
    List<Term> operands = term.operands();
    switch (term.operator()) {
      case TRUE, FALSE -> text.append(term.operator().symbol);
      case LIST -> all("[", operands, "]");
      case SET -> all("{", operands, "}");
      case BAG -> bag(operands);
      case CAST -> all(term.on() + "2" + term.sort() + "(", operands, ")");
      case SET_OF, BAG_OF -> {
        Term.Lambda lambda = (Term.Lambda) operands.get(0);
        binder("{ ", lambda.parameters, " | ", lambda.body);
        text.append(" }");
      }
      case UPDATE -> {
        write(operands.get(0), UNIT);
        all("[", operands.subList(1, 2), " -> ");
        all("", operands.subList(2, 3), "]");
      }
      default -> operation(term);
    }
  }

  private void operation(Term.Standard term) {
    String symbol = term.operator().symbol;
    if (isPrefix(term)) {
      text.append(symbol);
      write(term.operands().get(0), UNIT);
    } else if (level(term) == UNIT) {
      all(symbol + "(", term.operands(), ")");
    } else {
      for (int index = 0; index < term.operands().size(); index++) {
        text.append(index == 0 ? "" : " " + symbol + " ");
        write(term.operands().get(index), level(term) + 1);
      }
    }
  }

  private void bag(List<Term> operands) {
    int size = operands.size() / 2;
    text.append(size == 0 ? "{:" : "{");
    for (int index = 0; index < size; index++) {
      all(index == 0 ? "" : ", ", operands.subList(index, index + 1), ": ");
      write(operands.get(size + index), BINDER);
    }
    text.append('}');
  }

  private void binder(String open, List<Variable> variables, String separator, Term body) {
    text.append(open);
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = variables.get(index);
      text.append(index == 0 ? "" : ", ").append(variable.name).append(": ").append(variable.sort);
    }
    text.append(separator);
    write(body, BINDER);
  }

  private void all(String open, List<Term> terms, String close) {
    text.append(open);
    for (int index = 0; index < terms.size(); index++) {
      text.append(index == 0 ? "" : ", ");
      write(terms.get(index), BINDER);
    }
    text.append(close);
  }
}
