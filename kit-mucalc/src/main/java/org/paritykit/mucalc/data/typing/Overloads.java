package org.paritykit.mucalc.data.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;

/**
 * Chooses among the readings of overloaded names. An expression keeps one reading for each family
 * of sorts, the one that needs the fewest numbers to be widened, until its context takes one.
 */
public final class Overloads {
  private Overloads() {}

  /** Returns the reading that fits a sort, or null. */
  public static @Nullable Term fitting(List<Term> readings, Sort expected) {
    for (Term reading : readings) {
      if (reading.sort().fits(expected)) {
        return reading;
      }
    }
    return null;
  }

  /** Returns for each argument the reading that fits its parameter, or null. */
  public static @Nullable List<Term> fitting(List<List<Term>> arguments, List<Sort> parameters) {
    if (arguments.size() != parameters.size()) {
      return null;
    }
    List<Term> chosen = new ArrayList<>();
    for (int index = 0; index < parameters.size(); index++) {
      Term argument = fitting(arguments.get(index), parameters.get(index));
      if (argument == null) {
        return null;
      }
      chosen.add(argument);
    }
    return chosen;
  }

  /** Returns the applications of those functions that accept the arguments. */
  static List<Term> applications(List<Term> functions, List<List<Term>> arguments) {
    List<Term> narrowestFirst = new ArrayList<>();
    for (Term function : functions) {
      List<Term> chosen = fitting(arguments, function.sort().domain());
      if (chosen != null) {
        int index = 0;
        while (index < narrowestFirst.size() && !isNarrower(function, narrowestFirst.get(index))) {
          index++;
        }
        narrowestFirst.add(index, new Term.Application(function, chosen, function.sort().result()));
      }
    }
    List<Term> readings = new ArrayList<>();
    for (Term application : narrowestFirst) {
      add(application, readings);
    }
    return readings;
  }

  private static boolean isNarrower(Term function, Term application) {
    List<Sort> wider = ((Term.Application) application).function().sort().domain();
    boolean isNarrower = true;
    for (int index = 0; index < wider.size(); index++) {
      isNarrower &= function.sort().domain().get(index).fits(wider.get(index));
    }
    return isNarrower;
  }

  /** Adds the readings of a standard name on up to three operands. */
  static void addStandard(String name, List<List<Term>> operands, List<Term> readings) {
    if (operands.size() <= 3) {
      addStandard(name, operands, List.of(), readings);
    }
  }

  private static void addStandard(
      String name, List<List<Term>> operands, List<Term> chosen, List<Term> readings) {
    if (chosen.size() == operands.size()) {
      Term term = StandardSorts.apply(name, chosen);
      if (term != null) {
        add(term, readings);
      }
      return;
    }
    for (Term operand : operands.get(chosen.size())) {
      List<Term> longer = new ArrayList<>(chosen);
      longer.add(operand);
      addStandard(name, operands, longer, readings);
    }
  }

  private static void add(Term term, List<Term> readings) {
    for (Term earlier : readings) {
      if (earlier.sort().join(term.sort()) != null) {
        return;
      }
    }
    readings.add(term);
  }

  /** Returns the sorts that hold a reading of every element. */
  static List<Sort> commonSorts(List<List<Term>> elements) {
    List<Sort> common = List.of(Sort.NOTHING);
    for (List<Term> element : elements) {
      List<Sort> joined = new ArrayList<>();
      for (Sort sort : common) {
        for (Term reading : element) {
          Sort both = sort.join(reading.sort());
          if (both != null && joined.stream().noneMatch(both::isSameAs)) {
            joined.add(both);
          }
        }
      }
      common = joined;
    }
    return common;
  }

  /** Returns the sorts of some arguments, for a message. */
  public static String describe(List<List<Term>> arguments) {
    List<Sort> sorts = new ArrayList<>();
    for (List<Term> argument : arguments) {
      sorts.add(argument.get(0).sort());
    }
    return sorts.isEmpty() ? "no arguments" : Sort.product(sorts);
  }
}
