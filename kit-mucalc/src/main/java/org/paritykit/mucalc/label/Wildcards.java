package org.paritykit.mucalc.label;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.typing.Signature;
import org.paritykit.data.typing.Typer;
import org.paritykit.data.value.Shape;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * Types an action that has {@code _} among its arguments. What is left of {@code send(msg(_, 1))}
 * is that the first argument is made by {@code msg}, and that the second part of that is 1.
 */
final class Wildcards {
  static final String ANY = "_";

  /** What an action asks of a label's arguments, if they have the sorts of one declaration. */
  record Reading(
      List<Sort> declared, List<ActionPattern.Constructor> constructors, List<Given> given) {}

  /** An argument, or a part of one, that has no {@code _} in it. */
  record Given(IntList path, Sort sort, Term term) {}

  private final Signature signature;
  private final Typer typer;

  Wildcards(Signature signature, Typer typer) {
    this.signature = signature;
    this.typer = typer;
  }

  /** Returns whether {@code _} is one of some expressions, or an operand or argument in one. */
  static boolean occurIn(List<Expr> expressions) {
    for (Expr expression : expressions) {
      if ((expression instanceof Expr.Name name && name.name().equals(ANY))
          || (expression instanceof Expr.Application call && occurIn(call.arguments()))
          || (expression instanceof Expr.Operation operation && occurIn(operation.operands()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a reading for each way in which overloaded actions and constructors fit. */
  List<Reading> readings(ActionFormula.Part action) {
    List<List<Sort>> declarations = signature.action(action.name());
    if (declarations.isEmpty()) {
      declarations = List.of(Collections.nCopies(action.arguments().size(), Sort.TERM));
    }
    List<Reading> readings = new ArrayList<>();
    for (List<Sort> sorts : declarations) {
      Reading start = new Reading(sorts, List.of(), List.of());
      readings.addAll(all(start, action.arguments(), sorts, IntList.of()));
    }
    if (readings.isEmpty()) {
      List<String> taken =
          declarations.stream()
              .map(sorts -> sorts.isEmpty() ? "no arguments" : Sort.product(sorts))
              .toList();
      throw action
          .span()
          .error(
              "the action '"
                  + action.name()
                  + "' takes "
                  + String.join(" or ", taken)
                  + ", which these arguments do not fit",
              "Each _ stands for one argument.");
    }
    return readings;
  }

  private List<Reading> all(Reading start, List<Expr> arguments, List<Sort> sorts, IntList path) {
    List<Reading> readings = arguments.size() == sorts.size() ? List.of(start) : List.of();
    for (int index = 0; index < arguments.size() && !readings.isEmpty(); index++) {
      readings = each(readings, arguments.get(index), sorts.get(index), then(path, index));
    }
    return readings;
  }

  private List<Reading> each(List<Reading> readings, Expr argument, Sort sort, IntList path) {
    List<Reading> longer = new ArrayList<>();
    for (Reading reading : readings) {
      longer.addAll(one(reading, argument, sort, path));
    }
    return longer;
  }

  private List<Reading> one(Reading sofar, Expr argument, Sort sort, IntList path) {
    if (!occurIn(List.of(argument))) {
      List<Term> terms = typer.fit(List.of(argument), List.of(sort));
      return terms == null
          ? List.of()
          : List.of(
              new Reading(
                  sofar.declared,
                  sofar.constructors,
                  plus(sofar.given, new Given(path, sort, terms.get(0)))));
    }
    if (argument instanceof Expr.Name) {
      return List.of(sofar);
    }
    if (argument instanceof Expr.Operation list && list.symbol().equals(Expr.Operation.LIST)) {
      return list(sofar, list, sort, path);
    }
    if (argument instanceof Expr.Application call && call.function() instanceof Expr.Name name) {
      return constructed(sofar, call, name.name(), sort, path);
    }
    throw misplaced(argument);
  }

  private List<Reading> list(Reading sofar, Expr.Operation list, Sort sort, IntList path) {
    if (sort.kind() != Sort.Kind.LIST && sort.kind() != Sort.Kind.FOUND) {
      return List.of();
    }
    List<Reading> readings = List.of(sofar);
    IntList rest = path;
    for (Expr element : list.operands()) {
      readings =
          each(made(readings, list, rest, Shape.LIST, 2), element, sort.element(), then(rest, 0));
      rest = then(rest, 1);
    }
    return made(readings, list, rest, Shape.EMPTY_LIST, 0);
  }

  private List<Reading> constructed(
      Reading sofar, Expr.Application call, String name, Sort sort, IntList path) {
    int arity = call.arguments().size();
    List<Mapping> declared = signature.mappings(name);
    if (declared.isEmpty() && !typer.knows(name) && !StandardNames.FUNCTIONS.contains(name)) {
      if (signature.isComplete()) {
        throw typer.unknown(call.span(), name);
      }
      Reading named = made(List.of(sofar), call, path, name, arity).get(0);
      return all(named, call.arguments(), Collections.nCopies(arity, Sort.TERM), path);
    }
    if (typer.variable(name) != null || declared.stream().noneMatch(one -> one.isConstructor)) {
      throw misplaced(call);
    }
    List<Reading> readings = new ArrayList<>();
    for (Mapping constructor : declared) {
      if (constructor.isConstructor && constructor.result.fits(sort)) {
        Reading made = made(List.of(sofar), call, path, constructor, arity).get(0);
        readings.addAll(all(made, call.arguments(), constructor.sort.domain(), path));
      }
    }
    return readings;
  }

  private static List<Reading> made(
      List<Reading> readings, Expr written, IntList path, Object head, int arity) {
    var constructor = new ActionPattern.Constructor(written.span(), path, head, arity);
    return readings.stream()
        .map(one -> new Reading(one.declared, plus(one.constructors, constructor), one.given))
        .toList();
  }

  private static InputException misplaced(Expr around) {
    return around
        .span()
        .error(
            "_ can only be an argument of an action or a constructor, or an element of a list",
            "To compute with a value, give it a name: exists n: Nat. a(n + 1).");
  }

  private static IntList then(IntList path, int index) {
    IntList longer = new IntArrayList(path);
    longer.add(index);
    return longer;
  }

  private static <T> List<T> plus(List<T> some, T more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }
}
