package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.evaluate.Closure;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.TermText;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/**
 * A lambda, compiled for a frame that starts with its holes: the largest parts of its body that
 * need none of its variables. So {@code lambda x: Nat. x + n} with 1 for {@code n} is the same
 * value as {@code lambda y: Nat. y + 1}.
 */
final class Lambda extends Closure {
  private final Term.Lambda term;
  private final List<Term> holes;
  private final Code body;
  private final int frameSize;
  private final int height;

  Lambda(Outline outline, Term.Lambda term, Sort result, Program program) {
    super(outline.key(), term.sort());
    this.term = term;
    this.holes = outline.holes;
    Compiler compiler = new Compiler(program, holes.size());
    for (int index = 0; index < holes.size(); index++) {
      compiler.hole(holes.get(index), index);
    }
    compiler.bindAll(term.parameters);
    this.body = compiler.compile(term.body, result);
    this.frameSize = compiler.frameSize();
    this.height = compiler.height();
  }

  @Override
  protected Value apply(Value[] captured, Value[] arguments, Evaluator evaluator) {
    Value[] frame = new Value[frameSize];
    System.arraycopy(captured, 0, frame, 0, captured.length);
    System.arraycopy(arguments, 0, frame, captured.length, arguments.length);
    evaluator.fuel.call("lambda", Routine.CALL_LEVELS, height);
    Value result = body.value(frame, evaluator);
    evaluator.fuel.returned(Routine.CALL_LEVELS);
    return result;
  }

  @Override
  public String text(List<String> captured, boolean asComprehension) {
    IdentityHashMap<Term, String> filled = new IdentityHashMap<>();
    for (int index = 0; index < holes.size(); index++) {
      filled.put(holes.get(index), captured.get(index));
    }
    Term whole = new Term.Standard(Operator.SET_OF, List.of(term), sort, sort);
    return TermText.of(asComprehension ? whole : term, filled);
  }

  /** Finds the holes of a lambda, and spells the rest with numbers for its variables. */
  static final class Outline {
    final List<Term> holes = new ArrayList<>();
    private final StringBuilder key = new StringBuilder();
    private final Map<Variable, Integer> variables = new HashMap<>();

    Outline(Term.Lambda lambda, Sort result) {
      key.append(result.parts().isEmpty() ? "" : result);
      spell(lambda);
    }

    String key() {
      return key.toString();
    }

    /** Returns whether the term became a hole. */
    private boolean spell(Term term) {
      int start = key.length();
      int firstHole = holes.size();
      boolean isHole = spellHead(term);
      key.append('(');
      List<Term> below = term.below();
      for (int index = 0; index < below.size(); index++) {
        if (index == 0
            && term instanceof Term.Application
            && below.get(0) instanceof Term.Named f) {
          key.append('f').append(f.mapping().number);
        } else {
          isHole &= spell(below.get(index));
        }
      }
      key.append(')');
      if (isHole) {
        key.setLength(start);
        key.append('_');
        holes.subList(firstHole, holes.size()).clear();
        holes.add(term);
      }
      return isHole;
    }

    /** Returns whether such a term can be evaluated early: it is quick, and always has a value. */
    private boolean spellHead(Term term) {
      if (term instanceof Term.Use use) {
        Integer number = variables.get(use.variable());
        key.append('x').append(number);
        return number == null;
      }
      if (term instanceof Term.Standard standard) {
        Operator operator = standard.operator();
        key.append(operator.name()).append(standard.on().isNumeric() ? "" : standard.on());
        key.append(operator == Operator.CAST ? standard.sort() : "");
        return !operator.isPartial() && operator != Operator.COMPLEMENT;
      }
      if (term instanceof Term.Lambda lambda) {
        bind("lambda", lambda.parameters);
      } else if (term instanceof Term.Quantified all) {
        bind(all.isUniversal() ? "forall" : "exists", all.variables());
      } else if (term instanceof Term.Application application) {
        return application.function() instanceof Term.Named named && named.mapping().isConstructor;
      } else {
        return true;
      }
      return false;
    }

    private void bind(String binder, List<Variable> bound) {
      key.append(binder);
      for (Variable variable : bound) {
        variables.putIfAbsent(variable, variables.size());
        key.append(' ').append(variable.sort).append(',');
      }
    }
  }
}
