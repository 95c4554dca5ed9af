package org.paritykit.data.typing;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.model.run.InputException;

/**
 * The arguments of an action, a process or the like, with the one declaration that they fit. Unlike
 * a function's, they may not fit two, even by widening.
 *
 * @param declaration its place among the candidates
 */
public record ResolvedCall(int declaration, List<Sort> sorts, List<Term> arguments) {
  /**
   * Finds the declaration, or says why there is none.
   *
   * @param what names the callee in a message
   * @param advice for arguments that fit nothing
   */
  public static ResolvedCall resolve(
      Span span,
      String what,
      List<Expr> arguments,
      List<List<Sort>> declarations,
      Typer typer,
      String advice) {
    ResolvedCall found = null;
    for (int index = 0; index < declarations.size(); index++) {
      List<Sort> sorts = declarations.get(index);
      List<Term> terms;
      try {
        terms = typer.fit(arguments, sorts);
      } catch (InputException e) {
        throw withOtherErrors(e, arguments, declarations, typer);
      }
      if (terms != null && found != null) {
        throw span.error(
            (what + " fits two declarations here: for ")
                + (describe(found.sorts) + " and for " + describe(sorts)),
            "Give the declarations different names.");
      }
      found = terms == null ? found : new ResolvedCall(index, sorts, terms);
    }
    if (found != null) {
      return found;
    }
    List<String> taken = new ArrayList<>();
    for (List<Sort> sorts : declarations) {
      taken.add(describe(sorts));
    }
    List<List<Term>> given;
    try {
      given = typer.readings(arguments);
    } catch (InputException e) {
      throw withOtherErrors(e, arguments, declarations, typer);
    }
    throw span.error(
        what
            + " takes "
            + String.join(" or ", taken)
            + ", but is given "
            + Overloads.describe(given),
        conversion(given, declarations, advice));
  }

  /** Where only one declaration can be meant, the other arguments are checked against that. */
  private static InputException withOtherErrors(
      InputException error, List<Expr> arguments, List<List<Sort>> declarations, Typer typer) {
    if (declarations.size() == 1 && declarations.get(0).size() == arguments.size()) {
      try {
        typer.check(arguments, declarations.get(0));
      } catch (InputException all) {
        return all;
      }
    }
    return typer.withErrorsIn(arguments, error);
  }

  private static String describe(List<Sort> sorts) {
    return sorts.isEmpty() ? "no arguments" : Sort.product(sorts);
  }

  private static String conversion(
      List<List<Term>> given, List<List<Sort>> declarations, String otherwise) {
    for (List<Sort> sorts : declarations) {
      for (int index = 0; sorts.size() == given.size() && index < sorts.size(); index++) {
        Sort found = given.get(index).get(0).sort();
        if (found.isWiderThan(sorts.get(index))) {
          return "Convert argument "
              + (index + 1)
              + " with "
              + found
              + "2"
              + sorts.get(index)
              + "(...).";
        }
      }
    }
    return otherwise;
  }
}
