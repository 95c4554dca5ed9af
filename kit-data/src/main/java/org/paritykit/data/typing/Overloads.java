package org.paritykit.data.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;

/**
 * Chooses among the readings of overloaded names, as mCRL2 does. Of the functions that accept the
 * arguments, one that takes their sorts exactly comes first, and the others in the order of their
 * declarations. An expression keeps its readings in that order until its context takes one.
 */
final class Overloads {
  private Overloads() {}

  /** Returns the first reading that fits a sort, or null. */
  static @Nullable Term fitting(List<Term> readings, Sort expected) {
    for (Term reading : readings) {
      if (reading.sort().fits(expected)) {
        return reading;
      }
    }
    return null;
  }

  /**
   * Returns the reading for a place whose sort is known beforehand, or null. There a function with
   * just that result comes first, and else the first declared, however well the arguments fit.
   */
  static @Nullable Term best(List<Term> readings, Sort expected) {
    Term best = null;
    for (Term reading : readings) {
      if (reading.sort().matches(expected) && (best == null || number(reading) >= 0)) {
        return reading;
      }
      if (reading.sort().fits(expected) && (best == null || number(reading) < number(best))) {
        best = reading;
      }
    }
    return best;
  }

  /** Returns the number of the declared function that a term applies, or -1. */
  private static int number(Term term) {
    Term function = term instanceof Term.Application call ? call.function() : term;
    return function instanceof Term.Named named ? named.mapping().number : -1;
  }

  private static boolean differInResultAlone(List<Term> readings) {
    return readings.size() > 1
        && readings.get(0) instanceof Term.Application one
        && readings.get(1) instanceof Term.Application other
        && one.function().sort().domain().equals(other.function().sort().domain());
  }

  /** Returns for each argument the reading that fits its parameter, or null. */
  private static @Nullable List<Term> fitting(List<List<Term>> arguments, List<Sort> parameters) {
    if (arguments.size() != parameters.size()) {
      return null;
    }
    List<Term> chosen = new ArrayList<>();
    for (int index = 0; index < parameters.size(); index++) {
      List<Term> readings = arguments.get(index);
      Sort expected = parameters.get(index);
      boolean keepsFirst = !differInResultAlone(readings) && readings.get(0).sort().fits(expected);
      Term argument = keepsFirst ? readings.get(0) : best(readings, expected);
      if (argument == null) {
        return null;
      }
      chosen.add(argument);
    }
    return chosen;
  }

  static boolean fitAll(List<Sort> given, List<Sort> expected) {
    boolean fit = given.size() == expected.size();
    for (int index = 0; fit && index < given.size(); index++) {
      fit = given.get(index).fits(expected.get(index));
    }
    return fit;
  }

  /** Returns the applications of those functions that accept the arguments. */
  static List<Term> applications(List<Term> functions, List<List<Term>> arguments) {
    List<Term> exact = new ArrayList<>();
    List<Term> widened = new ArrayList<>();
    List<Term> reread = new ArrayList<>();
    for (Term function : functions) {
      List<Sort> domain = function.sort().domain();
      List<Term> chosen = fitting(arguments, domain);
      if (chosen != null) {
        List<Term> group = exact;
        for (int index = 0; index < domain.size() && group != reread; index++) {
          List<Term> readings = arguments.get(index);
          Sort own = (differInResultAlone(readings) ? chosen.get(index) : readings.get(0)).sort();
          if (!own.matches(domain.get(index))) {
            group = own.fits(domain.get(index)) ? widened : reread;
          }
        }
        group.add(new Term.Application(function, chosen, function.sort().result()));
      }
    }
    List<Term> readings = new ArrayList<>(exact);
    readings.addAll(widened);
    // mCRL2 never takes an argument's second reading, so those only serve where nothing else would.
    reread.removeIf(late -> canBeJoined(readings, late.sort()));
    readings.addAll(reread);
    return readings;
  }

  private static boolean canBeJoined(List<Term> readings, Sort sort) {
    return readings.stream().anyMatch(reading -> reading.sort().join(sort) != null);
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
      if (earlier.sort().fits(term.sort())) {
        return;
      }
    }
    readings.add(term);
  }

  /**
   * Returns the sort that mCRL2 gives elements of which nothing is expected, or null. In a list it
   * is that of the last element that cannot have the sort of the one before it; else the widest.
   */
  static @Nullable Sort ownSort(List<List<Term>> elements, boolean isList) {
    Sort sort = Sort.NOTHING;
    for (List<Term> readings : elements) {
      if (sort != null && !(isList && fitting(readings, sort) != null)) {
        sort = sort.join(readings.get(0).sort());
      }
    }
    return sort;
  }

  /** Returns the sorts that hold a reading of every element, but for mere widenings of others. */
  static List<Sort> commonSorts(List<List<Term>> elements) {
    List<Sort> common = List.of(Sort.NOTHING);
    for (List<Term> element : elements) {
      List<Sort> joined = new ArrayList<>();
      for (Sort sort : common) {
        for (Term reading : element) {
          Sort both = sort.join(reading.sort());
          if (both != null && joined.stream().noneMatch(earlier -> earlier.fits(both))) {
            joined.add(both);
          }
        }
      }
      common = joined;
    }
    return common;
  }

  /** Returns the sorts of some arguments, for a message. */
  static String describe(List<List<Term>> arguments) {
    List<Sort> sorts = new ArrayList<>();
    for (List<Term> argument : arguments) {
      sorts.add(argument.get(0).sort());
    }
    return sorts.isEmpty() ? "no arguments" : Sort.product(sorts);
  }
}
