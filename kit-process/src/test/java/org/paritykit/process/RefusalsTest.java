package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.paritykit.process.testing.Specifications.explored;
import static org.paritykit.process.testing.Specifications.graph;
import static org.paritykit.process.testing.Specifications.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class RefusalsTest {
  /** A {@code ^} stands before the place of each fault. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ~  ",
      quoteCharacter = '"',
      textBlock =
          """
      init a ^b;  ~  expected ';'  ~  operator or a ';' missing
      init a . ^;  ~  expected a process  ~  ""
      init a ^<> b;  ~  expected ';'  ~  no '->' before it
      proc P(n: Nat) = n ^< 2 -> a; init P(0);  ~  expected ';'  ~  put it in brackets
      proc P(n: Nat) = (n ^< 2 -> a); init P(0);  ~  expected ')'  ~  put it in brackets
      proc P(n: Nat) = ^n + a; init P(0);  ~  'n' is data  ~  in brackets
      proc P ^a; init P;  ~  expected '='  ~  P(n: Nat) = a
      init a; ^init b;  ~  a second 'init'  ~  Keep one
      proc P = a;^  ~  no 'init'  ~  init P;
      init allow({get^(1)}, a);  ~  expected ',' or '}'  ~  without arguments
      init allow({a, ^}, a);  ~  the name of an action  ~  ""
      init comm({a ^-> b}, a);  ~  expected '|'  ~  two actions or more
      proc P(x, y: Nat) = a . P(x = 1, y^); init P(0, 0);  ~  expected '='  ~  Name every argument
      init a ^@ 1;  ~  time ('@') is not supported  ~  count ticks
      init delta ^@ 1;  ~  time ('@') is not supported  ~  count ticks
      init ^dist x: Bool[1 / 2] . a;  ~  'dist' is not supported  ~  Use 'sum'
      init a ^||_ b;  ~  '||_' is not supported  ~  Use '||'
      init a ^<< b;  ~  '<<' is not supported  ~  Leave it out
      init ^pas(1);  ~  unknown action or process 'pas'  ~  pass
      init hide({^pas}, a);  ~  unknown action 'pas'  ~  pass
      init allow({^tau}, a);  ~  'tau' cannot be listed  ~  always passes
      init ^get(true);  ~  Nat  ~  ""
      init ^1 -> a;  ~  Bool  ~  ""
      proc P(n: Nat) = a . ^P; init P(0);  ~  the process 'P'  ~  Write P()
      proc P(n: Nat) = a; init ^P();  ~  'n' gets no value  ~  n = ...
      proc P(n: Nat) = a . P(^m = 1); init P(0);  ~  no parameter 'm'  ~  ""
      proc P(n: Nat) = a . P(n = 1, ^n = 2); init P(0);  ~  two values  ~  Leave one out
      proc P(n: Nat) = a . ^P(); P = b; init P;  ~  fits two processes  ~  rename one
      proc P(n, ^n: Nat) = a; init a;  ~  declared twice  ~  Rename one
      proc P = a; ^P = b; init P;  ~  defined on line 2 too  ~  Join the two
      proc ^a = b; init a;  ~  both a process and an action  ~  Rename one
      init ^a();  ~  is an action  ~  no brackets
      proc P = a; init b|^P;  ~  '|' joins actions  ~  Use '||'
      init rename({^a -> get}, a);  ~  the same sorts  ~  Declare them alike
      init comm({a|b -> c, ^a|d -> c}, a);  ~  on the left of 'a|b -> c' too  ~  only one rule
      act e; init comm({a|b -> ^c, c|d -> e}, a);  ~  is on the left of  ~  a second 'comm'
      proc ^P = Q + a; Q = P . b; init P;  ~  P -> Q -> P  ~  Put an action before
      proc ^P = a || P; init P;  ~  calls itself before any action  ~  Put an action before
      init a . b . ^get(head([]));  ~  head([]) does not reduce to a value, after the trace a . b  ~  Add an equation
      map f: Nat -> Nat; init ^get(f(1));  ~  f(1) does not reduce to a value, in the initial state  ~  Add an equation
      map f: Nat -> Bool; init a . ^f(1) -> b;  ~  f(1) does not reduce to a value, after the trace a  ~  Add an equation
      init allow({pass}, comm({get|put -> pass}, ^put(head([])) || get(1)));  ~  head([]) does not reduce  ~  ""
      init a . sum ^n: Nat. get(n);  ~  nothing bounds 'n', which ranges over all of Nat, after the trace a  ~  Bound it
      init comm({get|put -> pass}, put(1) || sum ^n: Nat. get(n));  ~  nothing bounds 'n'  ~  'allow' only the result
      init allow({pass}, comm({get|put -> pass}, put(1) || sum ^n: Nat. hide({a}, get(n))));  ~  nothing bounds 'n'  ~  no operator
          init sum x: Bool, ^l: List(Bool). x -> get(#l);  ~  nothing bounds 'l'  ~  Bound it
      """)
  void aFaultHasItsPlaceItsCauseAndItsMend(String marked, String cause, String mend) {
    String text = marked.replace("^", "");
    Diagnostic refusal = refusal(text);
    assertThat(refusal.message()).contains(cause);
    assertThat(refusal.advice()).contains(mend);
    assertThat(refusal.location()).hasToString("model:2:" + (marked.indexOf('^') + 1));
    assertThat(refusal.toString()).contains("^");
  }

  @Test
  void aLongTraceIsShownByItsEnd() {
    assertThat(
            refusal("proc P(n: Nat) = (n < 90) -> put(n) . P(n + 1) <> get(head([])); init P(0);")
                .message())
        .contains("after 90 steps that end in put(70) . ")
        .endsWith("put(89)");
  }

  @Test
  void aStepThatNoPartnerTakesNeedNotMakeSense() {
    assertThat(
            explored("init allow({a}, a + get(head([])) + head([]) -> b + sum n: Nat. put(n));")
                .transitionCount())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ~  ",
      quoteCharacter = '"',
      textBlock =
          """
      proc P(f: Bool, n: Nat) = f -> a . P(!f, n) <> put(n) . P(!f, n + 1); init P(true, 0);  ~  'n' in P keeps growing
      proc P(l: List(Bool)) = put(#l) . P(true |> l); Q = a . b . Q; init P([]) || Q;  ~  'l' in P keeps growing
      sort S = struct s(x: Int); proc P(v: S) = put(abs(x(v))) . P(s(x(v) - 1)); init P(s(0));  ~  'v' in P keeps growing
      proc P(n: Pos) = (n > 0) -> a . P(n + n); init P(1);  ~  'n' in P keeps growing
      proc P(n: Nat) = put(n) . P(n + 1) + a . P(0); init allow({put, a}, P(0) || P(0) || P(0) || P(0) || P(0));  ~  'n' in P keeps growing
      proc P = a . P . b + b; init P;  ~  the stack of what is left to do in P keeps growing
      proc P = a . (P || Q); Q = b; init allow({a}, P);  ~  the number of processes in parallel keeps growing
      """)
  void aLimitNamesWhatGrows(String text, String growth) {
    StateGraph graph = graph(text, Settings.defaults().withLimit(Limit.NODES, 300));
    LimitException refusal = assertThrows(LimitException.class, graph::exploreAll);
    assertThat(refusal.limit()).isEqualTo(Limit.NODES);
    assertThat(refusal).hasMessageContaining(growth);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proc P(n: Nat) = put(n) . P((n + 1) mod 20); init allow({put}, P(0) || P(0) || P(0) || P(0));",
        "proc P(n: Nat) = put(n) . P((n + 1) mod 7000000); init P(0);",
        "map top: Nat; eqn top = 900 * 900; proc P(n: Nat) = (n < top) -> a . P(n + 1); init P(0);",
        "proc P(n, side: Nat) = (n < side * side) -> a . P(n + 1, side); init P(0, 900);",
        "proc P(n, all: Nat) = (n < 800000) -> put(all) . P(n + 1, all + n); init P(0, 0);",
        "proc P(l: List(Bool)) = sum x: Bool. (#l < 30) -> a . P(x |> l); init P([]);"
      })
  void aLimitNamesNoBoundedVariable(String text) {
    assertThatThrownBy(graph(text, Settings.defaults().withLimit(Limit.NODES, 300))::exploreAll)
        .hasMessageContaining("too many states")
        .hasMessageNotContaining("grow");
  }

  @Test
  void anEndlessExplorationWarnsWhileItGoesOn() {
    List<String> warnings = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withThreads(1)
            .withProgress((phase, done, total) -> LockSupport.parkNanos(5_000_000))
            .withWarnings(
                warning -> {
                  warnings.add(warning.message());
                  throw new CancellationException();
                });
    assertThatThrownBy(
            graph("proc P(n: Nat) = put(n) . P(n + 1); init P(0);", settings)::exploreAll)
        .isInstanceOf(CancellationException.class);
    assertThat(warnings).singleElement().asString().startsWith("'n' in P keeps growing");
  }

  @Test
  void theResultOfACommunicationTakesEverySortThatItsPartnersShare() {
    String both = "act get, put: Bool; ";
    String init = "init comm({get|put -> pass}, get(true) || put(true));";
    assertThat(refusal(both + init).message()).startsWith("'pass' is not declared for Bool");
    assertThat(explored(both + "pass: Bool;" + init).stateCount()).isEqualTo(5);
  }

  @Test
  void transitionsHaveALimitToo() {
    StateGraph graph =
        graph(
            "proc P(n: Int) = put(abs(n)) . P(n - 1); init P(0);",
            Settings.defaults().withLimit(Limit.EDGES, 200));
    assertThatThrownBy(graph::exploreAll)
        .hasMessageContaining("too many transitions; 'n' in P keeps growing");
  }

  @Test
  void callsThatNeverReachAnActionEndAtALimit() {
    Settings settings = Settings.defaults().withLimit(Limit.RECURSION, 2_000);
    assertThatThrownBy(
            () -> graph("proc P(n: Nat) = put(n) + P(n + 1); init P(0);", settings).exploreAll())
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("'P'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ~  ",
      quoteCharacter = '"',
      textBlock =
          """
      init allow({a, b}, a);  ~  'b' names no possible step
      init allow({a, b}, a . hide({b}, b));  ~  nothing inside does 'b'
      init comm({a|b -> c}, a || d);  ~  'a|b -> c' names no possible step
      init allow({a, c}, a + comm({b|d -> c}, allow({b}, b || d)));  ~  'c' names no possible step
      init allow({pass}, comm({get|put -> pass}, get(1) || put(2)));  ~  offer 'get(1), put(2)'
      init false -> a;  ~  deadlocks at once
      glob g: Nat; init put(g);  ~  g is 0
      """)
  void aLikelySlipIsWarnedOf(String text, String warning) {
    assertThat(warnings(text)).anySatisfy(given -> assertThat(given.toString()).contains(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "init allow({c}, comm({a|b -> c}, a || rename({d -> b}, d)));",
        "glob g: Nat; proc P(n: Nat) = a . P(g); init P(g);"
      })
  void aSoundModelGetsNoWarning(String text) {
    assertThat(warnings(text)).isEmpty();
  }

  private static List<Diagnostic> warnings(String text) {
    List<Diagnostic> warnings = new ArrayList<>();
    graph(text, Settings.defaults().withWarnings(warnings::add)).exploreAll();
    return warnings;
  }
}
