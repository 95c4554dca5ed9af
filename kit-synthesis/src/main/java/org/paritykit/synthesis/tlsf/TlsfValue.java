package org.paritykit.synthesis.tlsf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** What an expression comes to. A truth is a formula. */
sealed interface TlsfValue {
  /** Returns what it is, for a message. */
  String kind();

  record Count(long value) implements TlsfValue {
    @Override
    public String kind() {
      return "a number";
    }
  }

  record Logical(TemporalFormula<String> formula) implements TlsfValue {
    @Override
    public String kind() {
      return "a formula";
    }
  }

  record Several(Set<TlsfValue> elements) implements TlsfValue {
    @Override
    public String kind() {
      return "a set";
    }
  }

  record Bus(String name, int size) implements TlsfValue {
    @Override
    public String kind() {
      return "a bus";
    }

    TemporalFormula<String> signal(long index) {
      return TemporalFormula.atom(name + "_" + index);
    }
  }

  /** A value of an enumeration: patterns of 0, 1 and *, each from signal 0 on. */
  record Patterns(List<String> patterns) implements TlsfValue {
    @Override
    public String kind() {
      return "a value of an enumeration";
    }

    TemporalFormula<String> on(List<TemporalFormula<String>> signals) {
      List<TemporalFormula<String>> ways = new ArrayList<>();
      for (String pattern : patterns) {
        List<TemporalFormula<String>> literals = new ArrayList<>();
        for (int bit = 0; bit < pattern.length(); bit++) {
          if (pattern.charAt(bit) != '*') {
            literals.add(pattern.charAt(bit) == '1' ? signals.get(bit) : signals.get(bit).not());
          }
        }
        ways.add(TemporalFormula.of(TemporalOperator.AND, literals));
      }
      return TemporalFormula.of(TemporalOperator.OR, ways);
    }
  }
}
