package org.paritykit.bes.instantiate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.Query;
import org.paritykit.bes.predicate.ReducedSystem;
import org.paritykit.bes.predicate.TypedSystem;
import org.paritykit.bes.rows.Equations;
import org.paritykit.data.compile.Program;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.value.Value;
import org.paritykit.model.explore.PackedVectors;
import org.paritykit.model.run.Settings;

/** What a query needs of a system, compiled. Its equations are numbered from the outermost. */
public final class SystemCode {
  public final Program program;
  public final ReducedSystem reduced;
  final Slots slots;
  final EquationCode[] equations;
  final Map<String, Value> namedFunctions;

  /** The place of the query. */
  public final Span span;

  int indexCount;

  private final Map<PredicateVariable, Integer> numbers = new HashMap<>();

  private SystemCode(TypedSystem system, Query query) {
    program = system.program;
    span = query.reference().span;
    reduced = new ReducedSystem(system, query);
    slots = new Slots(reduced);
    for (PredicateVariable variable : reduced.variables) {
      numbers.put(variable, numbers.size());
    }
    equations = new EquationCode[numbers.size()];
    for (int number = 0; number < equations.length; number++) {
      equations[number] = new EquationCode(reduced.variables.get(number), this, program.compiler());
    }
    program.link();
    namedFunctions = program.namedFunctions();
  }

  public static SystemCode of(TypedSystem system, Query query, Settings settings) {
    SystemCode code =
        system
            .program
            .evaluator()
            .fuel
            .runDeep(query.reference().span, () -> new SystemCode(system, query));
    code.reduced.warnings().forEach(settings::warn);
    return code;
  }

  int numberOf(PredicateVariable variable) {
    return requireNonNull(numbers.get(variable));
  }

  /** Returns the sign of each equation, as {@link Equations} has them. */
  public byte[] signs() {
    byte[] signs = new byte[equations.length];
    for (int number = 0; number < signs.length; number++) {
      signs[number] = equations[number].variable.isLeast ? Equations.MU : Equations.NU;
    }
    return signs;
  }

  /** Returns vectors that hold just the query. */
  PackedVectors firstVectors() {
    int equation = numberOf(reduced.query.reference().target);
    int[] parts = new int[slots.counts().length];
    parts[Slots.EQUATION] = equation;
    for (int index = 0; index < equations[equation].slots.length; index++) {
      Slot slot = equations[equation].slots[index];
      if (slot != null) {
        parts[slot.part] = slot.number(reduced.query.values().get(index));
      }
    }
    PackedVectors vectors = new PackedVectors(slots.counts());
    vectors.number(parts);
    return vectors;
  }
}
