package org.paritykit.synthesis.tlsf;

import static org.paritykit.synthesis.tlsf.TlsfOperations.applied;
import static org.paritykit.synthesis.tlsf.TlsfOperations.folded;
import static org.paritykit.synthesis.tlsf.TlsfOperations.logical;
import static org.paritykit.synthesis.tlsf.TlsfOperations.ofNumbers;
import static org.paritykit.synthesis.tlsf.TlsfOperations.ofSets;
import static org.paritykit.synthesis.tlsf.TlsfOperations.truth;
import static org.paritykit.temporal.TemporalOperator.AND;
import static org.paritykit.temporal.TemporalOperator.OR;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.tlsf.TlsfValue.Bus;
import org.paritykit.synthesis.tlsf.TlsfValue.Count;
import org.paritykit.synthesis.tlsf.TlsfValue.Logical;
import org.paritykit.synthesis.tlsf.TlsfValue.Patterns;
import org.paritykit.synthesis.tlsf.TlsfValue.Several;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** Works out the expressions of a TLSF file. It needs a deep stack. */
final class TlsfEvaluator {
  /** The signals, the values of enumerations, and the parameters that the user has set. */
  final Map<String, TlsfValue> globals = new HashMap<>();

  private final TlsfSections sections;
  private final WholeText text;
  private final Settings settings;
  private long steps;
  private int depth;

  TlsfEvaluator(TlsfSections sections, WholeText text, Settings settings) {
    this.sections = sections;
    this.text = text;
    this.settings = settings;
  }

  private InputException error(TlsfExpr place, String message, String advice) {
    return text.error(place.start(), message, advice);
  }

  /** Counts work against the limit. */
  void spend(long amount, int offset) {
    steps += Math.min(Math.max(1, amount), Integer.MAX_VALUE);
    if ((steps & 0xfff) == 0) {
      settings.checkpoint("evaluating", steps, 0);
    }
    Limit passed =
        steps > settings.limit(Limit.EVALUATION_STEPS)
            ? Limit.EVALUATION_STEPS
            : depth > settings.limit(Limit.RECURSION) ? Limit.RECURSION : null;
    if (passed != null) {
      throw new LimitException(
          passed,
          settings.limit(passed),
          text.locate(offset) + ": working this out does not come to an end");
    }
  }

  private <T extends TlsfValue> T as(
      Class<T> type, String kind, TlsfExpr expression, Map<String, TlsfValue> scope) {
    TlsfValue value = value(expression, scope);
    if (!type.isInstance(value)) {
      throw error(
          expression,
          "this is " + value.kind() + ", but " + kind + " is needed",
          value instanceof Bus bus ? "Name one of its signals, as in " + bus.name() + "[0]." : "");
    }
    return type.cast(value);
  }

  TemporalFormula<String> formula(TlsfExpr expression, Map<String, TlsfValue> scope) {
    return as(Logical.class, "a formula", expression, scope).formula();
  }

  long number(TlsfExpr expression, Map<String, TlsfValue> scope) {
    return as(Count.class, "a number", expression, scope).value();
  }

  private Set<TlsfValue> set(TlsfExpr expression, Map<String, TlsfValue> scope) {
    Set<TlsfValue> elements = as(Several.class, "a set", expression, scope).elements();
    spend(elements.size(), expression.start());
    return elements;
  }

  private TlsfValue value(TlsfExpr expression, Map<String, TlsfValue> scope) {
    depth++;
    spend(1, expression.start());
    try {
      return switch (expression.form()) {
        case NUMBER -> new Count(Long.parseLong(expression.text()));
        case NAME -> named(expression, scope);
        case CALL -> call(expression, scope);
        case INDEX -> signal(expression, scope);
        case OPERATOR -> operator(expression, scope);
        case INDEXED ->
            Character.isLetter(expression.text().charAt(0))
                ? bounded(expression, scope)
                : overAll(expression, scope);
        case SET -> new Several(new LinkedHashSet<>(values(expression.operands(), scope)));
        case RANGE ->
            range(
                expression,
                number(expression.first(), scope),
                number(expression.operands().get(1), scope),
                number(expression.last(), scope));
      };
    } catch (ArithmeticException | NumberFormatException e) {
      throw error(expression, "this number is too large, or is divided by 0", "");
    } finally {
      depth--;
    }
  }

  private List<TlsfValue> values(List<TlsfExpr> expressions, Map<String, TlsfValue> scope) {
    List<TlsfValue> values = new ArrayList<>();
    for (TlsfExpr expression : expressions) {
      values.add(value(expression, scope));
    }
    return values;
  }

  private TlsfValue named(TlsfExpr name, Map<String, TlsfValue> scope) {
    TlsfValue value = scope.getOrDefault(name.text(), globals.get(name.text()));
    if (value == null) {
      value = call(new TlsfExpr(TlsfExpr.Form.CALL, name.text(), List.of(), name.start()), scope);
      globals.put(name.text(), value);
    }
    return value;
  }

  private TlsfValue signal(TlsfExpr expression, Map<String, TlsfValue> scope) {
    Bus bus =
        as(
            Bus.class,
            "a bus",
            new TlsfExpr(TlsfExpr.Form.NAME, expression.text(), List.of(), expression.start()),
            scope);
    long index = number(expression.first(), scope);
    if (index < 0 || index >= bus.size()) {
      throw error(
          expression,
          "the bus '" + bus.name() + "' has no signal " + index,
          "It has " + bus.size() + ", counted from 0.");
    }
    return new Logical(bus.signal(index));
  }

  private TlsfValue call(TlsfExpr call, Map<String, TlsfValue> scope) {
    TlsfSections.Definition definition = sections.definitions.get(call.text());
    if (definition == null) {
      String advice =
          call.text().matches("[XFG]{2,}|[XFG]+[a-z].*")
              ? "Operators need a space after each, as in G F a."
              : Spelling.hint(
                      call.text(),
                      new TreeSet<>(Sets.union(globals.keySet(), sections.definitions.keySet())))
                  .strip();
      throw error(
          call,
          "'" + call.text() + "' is neither an input nor an output, nor is it defined",
          advice);
    }
    if (definition.parameters().size() != call.operands().size()) {
      throw error(
          call,
          "'"
              + call.text()
              + "' takes "
              + definition.parameters().size()
              + " arguments, not "
              + call.operands().size(),
          "");
    }
    Map<String, TlsfValue> arguments = new HashMap<>();
    for (int index = 0; index < call.operands().size(); index++) {
      arguments.put(definition.parameters().get(index), value(call.operands().get(index), scope));
    }
    TlsfExpr otherwise = null;
    for (TlsfExpr each : definition.cases()) {
      Map<String, TlsfValue> inner = new HashMap<>(arguments);
      if (!each.is(":") || each.first().is("otherwise")) {
        otherwise = each.is(":") ? each.last() : each;
      } else if (holds(each.first(), inner)) {
        return value(each.last(), inner);
      }
    }
    if (otherwise == null) {
      throw error(
          call,
          "no case of '" + call.text() + "' applies to these arguments",
          "Add one, or 'otherwise'.");
    }
    return value(otherwise, arguments);
  }

  /** Decides a guard. A pattern that matches adds its names to the scope. */
  private boolean holds(TlsfExpr guard, Map<String, TlsfValue> scope) {
    if (guard.is("~")) {
      return matches(guard.last(), formula(guard.first(), scope), scope);
    }
    if (guard.is("&&") || guard.is("||")) {
      return guard.is("&&")
          == guard.operands().stream().allMatch(operand -> holds(operand, scope) == guard.is("&&"));
    }
    if (guard.is("!") || guard.is("->") || guard.is("<->")) {
      boolean first = holds(guard.first(), scope);
      return guard.is("<->")
          ? first == holds(guard.last(), scope)
          : !first || (guard.is("->") && holds(guard.last(), scope));
    }
    TemporalOperator truth = folded(formula(guard, scope)).operator();
    if (truth != TemporalOperator.TRUE && truth != TemporalOperator.FALSE) {
      throw error(guard, "a guard must be true or false, whatever the signals are", "");
    }
    return truth == TemporalOperator.TRUE;
  }

  private boolean matches(
      TlsfExpr pattern, TemporalFormula<String> formula, Map<String, TlsfValue> scope) {
    if (pattern.form() == TlsfExpr.Form.NAME) {
      scope.put(pattern.text(), new Logical(formula));
      return true;
    }
    TemporalOperator operator = logical(pattern);
    if (operator == null) {
      return pattern.is("_") || formula(pattern, scope).equals(formula);
    }
    List<TlsfExpr> patterns = pattern.operands();
    List<TemporalFormula<String>> operands = formula.operands();
    if (operator != formula.operator()) {
      return false;
    }
    if (patterns.size() == 1) {
      return matches(pattern.first(), operands.get(0), scope);
    }
    // A chain associates to the left.
    TlsfExpr leftPattern =
        patterns.size() == 2
            ? pattern.first()
            : new TlsfExpr(
                pattern.form(),
                pattern.text(),
                patterns.subList(0, patterns.size() - 1),
                pattern.start());
    TemporalFormula<String> left =
        operands.size() == 2
            ? operands.get(0)
            : TemporalFormula.of(operator, operands.subList(0, operands.size() - 1));
    return matches(leftPattern, left, scope)
        && matches(pattern.last(), operands.get(operands.size() - 1), scope);
  }

  private TlsfValue operator(TlsfExpr expression, Map<String, TlsfValue> scope) {
    TemporalOperator logical = logical(expression);
    if (logical != null) {
      List<TemporalFormula<String>> operands = new ArrayList<>();
      for (TlsfExpr operand : expression.operands()) {
        operands.add(formula(operand, scope));
      }
      return applied(logical, operands);
    }
    return switch (expression.text()) {
      case "true", "false" -> truth(expression.is("true"));
      case "==" -> new Logical(equality(expression, scope));
      case "!=" -> new Logical(folded(equality(expression, scope).not()));
      case "<-" -> truth(set(expression.last(), scope).contains(value(expression.first(), scope)));
      case "SIZEOF" -> new Count(as(Bus.class, "a bus", expression.first(), scope).size());
      case "SIZE" -> new Count(set(expression.first(), scope).size());
      case "MIN", "MAX" -> extreme(expression, set(expression.first(), scope));
      case "(+)", "(*)", "(-)" ->
          ofSets(expression.text(), set(expression.first(), scope), set(expression.last(), scope));
      case ":", "~", "otherwise", "_" ->
          throw error(
              expression, "'" + expression.text() + "' belongs in the guard of a definition", "");
      default ->
          ofNumbers(
              expression.text(),
              number(expression.first(), scope),
              number(expression.last(), scope));
    };
  }

  private TlsfValue extreme(TlsfExpr expression, Set<TlsfValue> elements) {
    if (elements.isEmpty() || !elements.stream().allMatch(Count.class::isInstance)) {
      throw error(expression, expression.text() + " needs a set of one number or more", "");
    }
    LongSummaryStatistics all =
        elements.stream().mapToLong(element -> ((Count) element).value()).summaryStatistics();
    return new Count(expression.is("MIN") ? all.getMin() : all.getMax());
  }

  private Several range(TlsfExpr place, long first, long second, long last) {
    if (first == second) {
      throw error(place, "the first two elements of a range give its step, and must differ", "");
    }
    long step = Math.subtractExact(second, first);
    long count = Math.floorDiv(Math.subtractExact(last, first), step) + 1;
    spend(count, place.start());
    Set<TlsfValue> elements = new LinkedHashSet<>();
    for (long index = 0; index < count; index++) {
      elements.add(new Count(first + index * step));
    }
    return new Several(elements);
  }

  private TemporalFormula<String> equality(TlsfExpr expression, Map<String, TlsfValue> scope) {
    TlsfValue left = compared(expression.first(), scope);
    TlsfValue right = compared(expression.last(), scope);
    List<TemporalFormula<String>> signals = signalsOf(left instanceof Patterns ? right : left);
    TlsfValue other = left instanceof Patterns ? left : right;
    if (other instanceof Patterns value && value.patterns().get(0).length() == signals.size()) {
      return value.on(signals);
    }
    List<TemporalFormula<String>> others = signalsOf(other);
    if ((left instanceof Bus || right instanceof Bus) && others.size() == signals.size()) {
      return TemporalFormula.of(
          AND,
          IntStream.range(0, signals.size())
              .mapToObj(bit -> signals.get(bit).iff(others.get(bit)))
              .toList());
    }
    if (left.getClass() != right.getClass()
        || left instanceof Bus
        || !signals.isEmpty()
        || !others.isEmpty()) {
      throw error(
          expression,
          "this compares " + left.kind() + " with " + right.kind() + " that does not fit it",
          "A bus needs one of its own size, and formulas are compared with '<->'.");
    }
    return TemporalFormula.constant(left.equals(right));
  }

  private TlsfValue compared(TlsfExpr expression, Map<String, TlsfValue> scope) {
    TlsfValue value = value(expression, scope);
    return value instanceof Logical one ? new Logical(folded(one.formula())) : value;
  }

  /** Returns the signals of a bus, or the one formula that depends on signals; else none. */
  static List<TemporalFormula<String>> signalsOf(TlsfValue value) {
    if (value instanceof Bus bus) {
      return IntStream.range(0, bus.size()).mapToObj(bus::signal).toList();
    }
    return value instanceof Logical one && !one.formula().atoms().isEmpty()
        ? List.of(one.formula())
        : List.of();
  }

  /** Works out {@code X[n] a}, {@code F[m:n] a} or {@code G[m:n] a}. */
  private TlsfValue bounded(TlsfExpr expression, Map<String, TlsfValue> scope) {
    TlsfExpr bounds = expression.first();
    boolean isNext = expression.text().equals("X");
    if (expression.operands().size() != 2 || bounds.is(":") == isNext) {
      throw error(
          expression,
          "these are not the bounds of " + expression.text(),
          "Write X[3], F[1:3] or G[1:3].");
    }
    long first = number(isNext ? bounds : bounds.first(), scope);
    long last = isNext ? first : number(bounds.last(), scope);
    if (first < 0 || (last < first && expression.text().equals("F"))) {
      throw error(
          bounds,
          "these bounds come to " + first + " and " + last + ", which is no stretch of steps",
          "");
    }
    if (last < first) {
      return truth(true);
    }
    spend(last, expression.start());
    TemporalFormula<String> operand = formula(expression.last(), scope);
    TemporalFormula<String> rest = operand;
    for (long step = last; step > 0; step--) {
      rest =
          step <= first
              ? rest.next()
              : expression.text().equals("G") ? operand.and(rest.next()) : operand.or(rest.next());
    }
    return new Logical(rest);
  }

  /** Works out an operator over all values of some variables. */
  private TlsfValue overAll(TlsfExpr expression, Map<String, TlsfValue> scope) {
    List<Map<String, TlsfValue>> scopes = List.of(scope);
    for (TlsfExpr binding : expression.operands().subList(0, expression.operands().size() - 1)) {
      scopes = scopes.stream().flatMap(outer -> scopesOf(binding, outer).stream()).toList();
    }
    TlsfExpr body = expression.last();
    String operator = expression.text();
    return switch (operator) {
      case "&&", "||" ->
          applied(
              operator.equals("&&") ? AND : OR,
              scopes.stream().map(each -> formula(body, each)).toList());
      case "+" ->
          new Count(
              scopes.stream().mapToLong(each -> number(body, each)).reduce(0, Math::addExact));
      case "*" ->
          new Count(
              scopes.stream().mapToLong(each -> number(body, each)).reduce(1, Math::multiplyExact));
      default ->
          new Several(
              scopes.stream()
                  .map(each -> set(body, each))
                  .reduce((left, right) -> ofSets(operator, left, right).elements())
                  .orElse(Set.of()));
    };
  }

  private List<Map<String, TlsfValue>> scopesOf(TlsfExpr binding, Map<String, TlsfValue> outer) {
    boolean isBetween =
        (binding.is("<") || binding.is("<="))
            && (binding.first().is("<") || binding.first().is("<="));
    TlsfExpr variable =
        isBetween ? binding.first().last() : binding.is("<-") ? binding.first() : null;
    if (variable == null || variable.form() != TlsfExpr.Form.NAME) {
      throw error(binding, "this binds no variable", "Write 0 <= i < n, or i IN a set.");
    }
    long first =
        isBetween
            ? Math.addExact(number(binding.first().first(), outer), binding.first().is("<") ? 1 : 0)
            : 0;
    Set<TlsfValue> values =
        isBetween
            ? range(
                    binding,
                    first,
                    first + 1,
                    number(binding.last(), outer) - (binding.is("<") ? 1 : 0))
                .elements()
            : set(binding.last(), outer);
    List<Map<String, TlsfValue>> scopes = new ArrayList<>();
    for (TlsfValue value : values) {
      Map<String, TlsfValue> inner = new HashMap<>(outer);
      inner.put(variable.text(), value);
      scopes.add(inner);
    }
    return scopes;
  }
}
