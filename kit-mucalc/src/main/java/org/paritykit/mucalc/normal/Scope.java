package org.paritykit.mucalc.normal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.mucalc.syntax.ActionFormula;

/** The variables in force at a place in a formula. An inner one hides an outer one of its name. */
final class Scope {
  private final Map<String, List<Binder>> byName = new HashMap<>();
  private final Map<String, Integer> freeNames = new HashMap<>();
  private final List<Binder> found = new ArrayList<>();

  /** Stands for a variable that a data expression or an action formula binds for itself. */
  private final Binder local = new Binder(-1, null);

  void bind(String name, Binder binder) {
    List<Binder> binders = byName.get(name);
    if (binders == null) {
      binders = new ArrayList<>();
      byName.put(name, binders);
    }
    binders.add(binder);
  }

  void unbind(String name) {
    List<Binder> binders = requireNonNull(byName.get(name));
    binders.remove(binders.size() - 1);
  }

  @Nullable Binder find(String name) {
    List<Binder> binders = byName.get(name);
    return binders == null || binders.isEmpty() ? null : binders.get(binders.size() - 1);
  }

  /** Returns how often each name was met that nothing binds. */
  Map<String, Integer> freeNames() {
    return freeNames;
  }

  Binders freeIn(List<Expr> expressions) {
    found.clear();
    visitAll(expressions);
    return Binders.of(found);
  }

  Binders freeIn(ActionFormula action) {
    found.clear();
    visit(action);
    return Binders.of(found);
  }

  private void visit(ActionFormula action) {
    if (action instanceof ActionFormula.MultiAction multiAction) {
      // What looks like an action may be a condition on a variable of that name.
      Binder named = find(multiAction.parts().get(0).name());
      if (named != null && named != local) {
        found.add(named);
      }
      for (ActionFormula.Part part : multiAction.parts()) {
        visitAll(part.arguments());
      }
    } else if (action instanceof ActionFormula.Chain chain) {
      for (ActionFormula operand : chain.operands()) {
        visit(operand);
      }
    } else if (action instanceof ActionFormula.Not not) {
      visit(not.operand());
    } else if (action instanceof ActionFormula.Condition condition) {
      visit(condition.condition());
    } else if (action instanceof ActionFormula.Quantifier quantifier) {
      List<String> names = bindLocally(namesOf(quantifier.variables()));
      visit(quantifier.body());
      unbindAll(names);
    }
  }

  private void visitAll(List<Expr> expressions) {
    for (Expr expression : expressions) {
      visit(expression);
    }
  }

  private void visit(Expr expression) {
    if (expression instanceof Expr.Name name) {
      Binder binder = find(name.name());
      if (binder == null) {
        freeNames.put(name.name(), freeNames.getOrDefault(name.name(), 0) + 1);
      } else if (binder != local) {
        found.add(binder);
      }
    } else if (expression instanceof Expr.Application application) {
      visit(application.function());
      visitAll(application.arguments());
    } else if (expression instanceof Expr.Operation operation) {
      visitAll(operation.operands());
    } else if (expression instanceof Expr.Binding binding) {
      List<String> names = bindLocally(namesOf(binding.variables()));
      visit(binding.body());
      unbindAll(names);
    } else if (expression instanceof Expr.Where where) {
      visitAll(where.values());
      bindLocally(where.names());
      visit(where.body());
      unbindAll(where.names());
    }
  }

  static List<String> namesOf(List<Declared> variables) {
    List<String> names = new ArrayList<>();
    for (Declared variable : variables) {
      names.add(variable.name());
    }
    return names;
  }

  private List<String> bindLocally(List<String> names) {
    for (String name : names) {
      bind(name, local);
    }
    return names;
  }

  void unbindAll(List<String> names) {
    for (String name : names) {
      unbind(name);
    }
  }
}
