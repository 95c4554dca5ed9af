package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.TermText;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

class EvaluatorPropertiesTest {
  private static final int CASES = Integer.getInteger("paritykit.cases", 600);

  private Data data = new Data();
  private final List<Variable> scope = data.variables("i, j: Int");

  /** A compiled random term, with values for its variables and the text of its naive value. */
  private record Case(
      String text,
      String sort,
      CompiledTerm code,
      Map<String, BigInteger> variables,
      String expected) {
    Value evaluate(Evaluator evaluator) {
      return code.evaluate(
          evaluator,
          code.variables.stream()
              .map(variable -> evaluator.values.number(Rational.of(variables.get(variable.name))))
              .toArray(Value[]::new));
    }
  }

  private Case random(int seed) {
    RandomTerms terms = new RandomTerms(seed);
    var term = terms.any(1 + seed % 4);
    Map<String, BigInteger> variables = Map.of("i", terms.anyNumber(), "j", terms.anyNumber());
    String text = term.getValue().text();
    return new Case(
        text,
        term.getKey(),
        data.compile(text, term.getKey(), scope),
        variables,
        term.getValue().in(variables));
  }

  private Value valueOf(Case one) {
    return data.run(() -> one.evaluate(data.program.evaluator()));
  }

  @Test
  void theCompiledEvaluatorGivesTheOneObjectForTheNaiveValue() {
    for (int seed = 0; seed < CASES; seed++) {
      Case one = random(seed);
      Value value = valueOf(one);
      assertThat(value).as("seed %s: %s", seed, one).isSameAs(data.value(one.expected, one.sort));
      if (!one.sort.startsWith("Bag") && !one.sort.contains("->")) {
        assertThat(data.text(value)).as("seed %s: %s", seed, one).isEqualTo(one.expected);
      }
    }
  }

  @Test
  void bytecodeGivesTheOneObjectForTheNaiveValue() {
    data = Data.with("always", Data.DECLARATIONS);
    theCompiledEvaluatorGivesTheOneObjectForTheNaiveValue();
  }

  @Test
  void equalValuesHashAlikeInEveryProgram() {
    Data other = new Data();
    for (int seed = CASES / 2; seed > 0; seed--) {
      Case one = random(seed);
      assertThat(valueOf(one).hashCode())
          .as("seed %s", seed)
          .isEqualTo(other.value(one.expected, one.sort).hashCode());
    }
  }

  @Test
  void valuesAndTermsAreReadBackAsTheyArePrinted() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      Case one = random(seed);
      Value value = valueOf(one);
      assertThat(data.value(data.text(value), one.sort)).as("seed %s", seed).isSameAs(value);
      String printed = TermText.of(data.term(one.text, one.sort, scope));
      Case again =
          new Case(printed, one.sort, data.compile(printed, one.sort, scope), one.variables, "");
      assertThat(valueOf(again)).as("seed %s: %s", seed, printed).isSameAs(value);
    }
  }

  @Test
  void closuresAreReadBackWithWhatTheyCaptured() {
    for (int seed = 0; seed < CASES / 4; seed++) {
      RandomTerms terms = new RandomTerms(seed);
      RandomTerms.Written<BigInteger> body = terms.number(2);
      BigInteger i = terms.anyNumber();
      BigInteger j = terms.anyNumber();
      String function = "(lambda i: Int. lambda j: Int. %s)(%s)".formatted(body.text(), i);
      String printed = data.text(data.value(function, "Int -> Int"));
      assertThat(data.value("(%s)(%s)".formatted(printed, j), "Int"))
          .as("seed %s: %s", seed, printed)
          .hasToString(data.value(body.in(Map.of("i", i, "j", j)).toString(), "Int").toString());
    }
  }

  @Test
  void threadsThatShareAProgramGetTheSameObjects() throws Exception {
    List<Case> cases = IntStream.range(0, CASES / 2).mapToObj(this::random).toList();
    CyclicBarrier start = new CyclicBarrier(4);
    Callable<List<Value>> evaluateAll =
        () -> {
          Evaluator evaluator = data.newEvaluator();
          start.await();
          List<Value> values =
              new ArrayList<>(cases.stream().map(one -> one.evaluate(evaluator)).toList());
          // Enough new values to make the shared table grow while others read it.
          Value list = Value.EMPTY_LIST;
          for (int number = 0; number < 50_000; number++) {
            list = evaluator.values.list(evaluator.values.number(number), list);
          }
          values.add(list);
          return values;
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<List<Value>>> results = threads.invokeAll(Collections.nCopies(4, evaluateAll));
      for (Future<List<Value>> result : results) {
        assertThat(result.get())
            .isEqualTo(results.get(0).get())
            .startsWith(
                cases.stream()
                    .map(one -> data.value(one.expected, one.sort))
                    .toArray(Value[]::new));
      }
    } finally {
      threads.shutdown();
    }
  }
}
