package org.paritykit.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Refusals;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.instantiate.DataPositions;
import org.paritykit.mucalc.label.ActionPattern;
import org.paritykit.mucalc.label.Env;
import org.paritykit.mucalc.label.LabelMatcher;
import org.paritykit.mucalc.label.LabelTest;
import org.paritykit.mucalc.parse.AtomParser;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.temporal.TemporalFormula;

/**
 * The atoms of a temporal formula with data, and their instances: an action formula with values for
 * its variables, such as {@code ask(c)} with {@code c = 2}.
 */
final class DataAtoms {
  static final String BOUND_IT = "Bound it with val(...), or match it against an action's argument";

  /**
   * An atom with values.
   *
   * @param obstacle if a label matches it for only some values of a class, how to split that
   * @param matchesNothing whether it is sure that no label matches
   */
  record Instance(int number, @Nullable Unknown obstacle, boolean matchesNothing) {}

  private record Typed(LabelTest test, List<Variable> free) {}

  private record Bound(Span span, LabelTest test, Env env, boolean hasClass) {}

  final Evaluator evaluator;
  private final DataPositions data;
  private final LabelMatcher matcher;
  private final List<AtomParser.Atom> written;
  private final List<String> labels;
  private final boolean areAll;
  private final IdentityHashMap<Declared, Variable> variables = new IdentityHashMap<>();
  private final List<Typed> tests;

  private final Map<List<Object>, Instance> instances = new HashMap<>();
  private final List<Bound> numbered = new ArrayList<>();
  private boolean hasMetClass;

  /** Takes the positions of the formula's {@link Property#actions}, for their declarations. */
  DataAtoms(Property property, DataPositions data, List<String> labels, boolean areAll) {
    this.data = data;
    this.evaluator = data.evaluator();
    this.matcher = data.matcher();
    this.written = property.atoms;
    this.labels = labels;
    this.areAll = areAll;
    tests =
        evaluator.fuel.run(
            property.span(property.root),
            () -> {
              evaluator.fuel.need(property.actions.choose(null).parsed().levels());
              return written.stream().map(this::typed).toList();
            });
  }

  private Typed typed(AtomParser.Atom atom) {
    List<Variable> scope = new ArrayList<>();
    for (AtomParser.Quantifier quantifier : atom.scope()) {
      for (Declared declared : quantifier.variables()) {
        scope.add(variables.computeIfAbsent(declared, data::variable));
      }
    }
    LabelTest test = data.type(atom.action(), scope);
    if (test instanceof LabelTest.Condition
        && atom.isBare()
        && !scope.isEmpty()
        && atom.action() instanceof ActionFormula.MultiAction) {
      Span span = atom.action().span();
      throw span.error(
          span.quoted() + " is a condition on data, and no action", "Put it inside val(...).");
    }
    Set<Variable> used = new LinkedHashSet<>();
    addVariables(test, used);
    used.retainAll(scope);
    return new Typed(test, List.copyOf(used));
  }

  private static void addVariables(LabelTest test, Set<Variable> used) {
    if (test instanceof ActionPattern pattern) {
      pattern.parts().forEach(part -> part.arguments().forEach(term -> term.addFree(used)));
    } else if (test instanceof LabelTest.Condition val) {
      used.addAll(val.condition().variables);
    } else if (test instanceof LabelTest.Not not) {
      addVariables(not.operand(), used);
    } else if (test instanceof LabelTest.Junction junction) {
      junction.operands().forEach(operand -> addVariables(operand, used));
    } else if (test instanceof LabelTest.Quantified quantified) {
      addVariables(quantified.body(), used);
    }
  }

  /** Returns the variables of the quantifier that an atom stands for. */
  List<Variable> variables(int atom) {
    List<AtomParser.Quantifier> scope = written.get(atom).scope();
    return scope.get(scope.size() - 1).variables().stream()
        .map(declared -> requireNonNull(variables.get(declared)))
        .toList();
  }

  Value condition(int atom, Env env) {
    return env.truth(((LabelTest.Condition) tests.get(atom).test).condition(), evaluator);
  }

  /** Returns whether a quantifier that cannot be decided might be, once all labels are known. */
  boolean mayGainByLabels() {
    return hasMetClass && !areAll;
  }

  Instance instance(int atom, Env env) {
    List<Object> key = key(atom, env);
    Instance instance = instances.get(key);
    if (instance == null) {
      boolean hasClass = false;
      for (Value value : env.get(tests.get(atom).free)) {
        hasClass |= value.newestSymbol > 0;
      }
      Bound bound =
          new Bound(written.get(atom).action().span(), tests.get(atom).test, env, hasClass);
      instance = hasClass ? ofClass(bound) : new Instance(numbered.size(), null, false);
      if (instance.obstacle == null) {
        numbered.add(bound);
        instances.put(key, instance);
      }
    }
    return instance;
  }

  /** Instances that are plainly the same get one key, and so are one atom of the automaton. */
  private List<Object> key(int atom, Env env) {
    LabelTest test = tests.get(atom).test;
    if (test instanceof LabelTest.Listed listed) {
      return List.of(listed.action().span().compact());
    }
    if (test instanceof ActionPattern pattern
        && pattern.parts().size() == 1
        && pattern.parts().get(0).paths() == null) {
      ActionPattern.Part part = pattern.parts().get(0);
      List<Value> arguments = new ArrayList<>();
      for (CompiledTerm argument : part.compiled()) {
        arguments.add(env.evaluate(argument, evaluator));
      }
      if (arguments.stream().allMatch(value -> value.isExact)) {
        return List.of(part.name(), part.declared(), arguments);
      }
    }
    return List.of(atom, List.of(env.get(tests.get(atom).free)));
  }

  private Instance ofClass(Bound bound) {
    hasMetClass = true;
    // This sets apart the values of all labels at once, where the loop would take them one by one.
    if (matcher.acrossLabels(bound.test, bound.env) instanceof Unknown why
        && why.split != null
        && why.split.kind() == Split.Kind.LABELS) {
      return new Instance(-1, why, false);
    }
    boolean matchesNothing = areAll;
    for (int label = 0; label < labels.size(); label++) {
      evaluator.fuel.tick();
      Value matches = matcher.matches(bound.test, bound.env, label);
      if (matches instanceof Unknown why) {
        return new Instance(-1, why, false);
      }
      matchesNothing &= matches == Value.FALSE;
    }
    return new Instance(numbered.size(), null, matchesNothing);
  }

  /** Returns what gives for a label the instances that it matches, of those that a formula has. */
  IntFunction<BitSet> matchingIn(TemporalFormula<Observation> ground) {
    int[] used =
        ground.atoms().stream()
            .filter(atom -> atom.kind() != Observation.Kind.DEADLOCK)
            .mapToInt(Observation::action)
            .toArray();
    return label -> matching(used, label);
  }

  /** A new label may show that a class is too wide. */
  private BitSet matching(int[] used, int label) {
    BitSet matched = new BitSet();
    for (int number : used) {
      Bound bound = numbered.get(number);
      Value matches = data.matches(bound.span, bound.test, bound.env, label);
      if (matches instanceof Unknown why) {
        throw bound.hasClass && !areAll
            ? new MoreLabelsNeeded()
            : Refusals.of(bound.span, why, BOUND_IT);
      }
      matched.set(number, matches == Value.TRUE);
    }
    return matched;
  }
}
