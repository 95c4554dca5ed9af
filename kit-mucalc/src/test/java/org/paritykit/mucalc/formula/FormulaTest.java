package org.paritykit.mucalc.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.formula.Checks.holds;
import static org.paritykit.mucalc.formula.Checks.warnings;

import com.google.common.base.Splitter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.position.Positions;

class FormulaTest {
  private static final Lts DOOR =
      Checks.model("0 open 1", "1 put(1, x)|log 1", "1 GET !1 \"q\" 2", "2 i 0", "1 a b 1");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          <open><log | put( 1,x )>true ~ true
          <open><log + put(1, x)>true ~ false
          <open><ab>true ~ false
          <open."GET !1 \\"q\\"".i>true ~ true
          <open.'GET.*'>true ~ true
          <open.'GET'>true ~ false
          <shut + open+ + shut>true ~ true
          <shut++open>true ~ true
          <!shut*.i>true ~ true
          false => false => false ~ true
          <shut>mu X. false || true ~ true
          false && nu X. true || true ~ true
          <open>nu X. true && <true>X ~ true
          nu X. !(mu X. <open>X) ~ true
          true // a comment ~ true
          form <open>true; ~ true
          """)
  void readsAsMcrl2Does(String formula, boolean expected) {
    assertThat(holds(DOOR, formula)).isEqualTo(expected);
  }

  @Test
  void dropsTheEmptyPartsOfAMultiActionAsMcrl2Does() {
    assertThat(holds(Checks.model("0 |a 1", "1 b||a 2"), "<a><a|b>true")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          (true ~ 1:6: expected ')'
          true false ~ 1:6: expected '&&'
          mu X. X => false ~ 1:7: the formula is not monotone
          nu X. <a>Y ~ 1:10: no fixpoint binds the variable 'Y'
          nu X(n: Nat = 0). X ~ 1:19: 'X' takes 1 argument, not 0
          <!(a.b)>true ~ 1:4: '!' applies to single steps
          <a@1>true ~ 1:3: the timed operator '@'
          delay ~ 1:1: the timed operator 'delay'
          sup n: Nat. true ~ 1:1: the quantitative operator 'sup'
          <"a>true ~ 1:2: this quote is not closed
          <'('>true ~ 1:2: this is not a regular expression
          <'((a{999}){999}){999}'>true ~ 1:2: this regular expression is too large
          % nothing ~ the formula is empty
          """)
  void locatesMistakes(String formula, String message) {
    assertThatThrownBy(() -> Formula.parse(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void warnsOnlyOfWhatIsDoubtful() {
    assertThat(warnings(DOOR, "<open>mu X. false || true")).contains("<open>(mu X. false) || true");
    assertThat(warnings(DOOR, "<open>nu X. true && X")).contains("<open>(nu X. true && X)");
    assertThat(warnings(DOOR, "[opne]false")).contains("'opne' matches no label", "'open'");
    assertThat(warnings(DOOR, "[tau]false")).contains("--hidden i");
    assertThat(warnings(DOOR, "true && nu X. [open]X && true")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          <a>true ~ 0 ~ 0
          [a*]<b*>true ~ 1 ~ 2
          nu X. mu Y. nu Z. mu W. <a>W && X ~ 2 ~ 2
          nu X. <b*.a>X ~ 2 ~ 2
          mu X. nu Y. mu Z. X && Y && Z ~ 3 ~ 3
          """)
  void countsOnlyRealAlternation(String formula, int depth, int highestPriority) {
    Positions positions = Checks.positions(formula, List.of("a", "b"));
    assertThat(Formula.parse(formula).alternationDepth()).isEqualTo(depth);
    assertThat(Checks.reachable(positions, 2).stream().mapToInt(positions::priority).max())
        .hasValue(highestPriority);
  }

  @Test
  void staysLinearAndSharesEqualSubformulas() {
    String nested = "<" + "(".repeat(30) + "a" + "+ + b)".repeat(30) + ".(a + b)".repeat(30) + ">";
    assertThat(size(nested + "true")).isLessThan(300);
    assertThat(size("(nu X. [a*]X) && (nu X. [a *]X)")).isEqualTo(size("nu X. [a*]X") + 1);
  }

  private static int size(String formula) {
    return Checks.reachable(Checks.positions(formula, List.of("a", "b")), 2).size();
  }

  @Test
  void nestsUpToTheLimitAndChainsBeyondIt() {
    assertThat(holds(DOOR, "(".repeat(9_000) + "true" + ")".repeat(9_000))).isTrue();
    assertThat(holds(DOOR, "<" + "!".repeat(9_000) + "open>true")).isTrue();
    assertThat(holds(DOOR, "val(0" + " + 1".repeat(9_000) + " == 9000)")).isTrue();
    assertThat(holds(DOOR, "true" + " && true".repeat(30_000))).isTrue();
    assertThat(holds(DOOR, "<true" + ".true".repeat(20_000) + ">true")).isTrue();
    for (String deep : List.of("(".repeat(1_000_000), "<a" + "*".repeat(20_000) + ">true")) {
      assertThatThrownBy(() -> Formula.parse(deep)).isInstanceOf(LimitException.class);
    }
  }

  @Test
  void buildsInCodeWhatItsTextSays() {
    Action get = Action.label("GET !1 \"q\"");
    Regular round = Action.named("open").then(get.or(Action.matching("it's")).plus());
    Formula again = Formula.nu("X", x -> Formula.diamond(round.then(Action.any()), x));
    Formula formula = again.and(Formula.parse("<shut>mu Y. false || true").implies(again));
    assertThat(again.text())
        .isEqualTo("nu X. <open . (\"GET !1 \\\"q\\\"\" || 'it\\'s')+ . true>X");
    assertThat(Checks.checker().check(DOOR, formula).holds()).isTrue();
    assertThat(holds(DOOR, formula.not().text())).isFalse();
    assertThat(warnings(DOOR, formula.text())).doesNotContain("binder");
  }

  @Test
  void buildsFixpointsWithParameters() {
    Action up = Action.named("up");
    Formula twice =
        Formula.mu(
            "X",
            List.of(new Formula.Parameter("n", "Nat", "0")),
            x -> Formula.val("n == 2").or(Formula.diamond(up, x.with("n + 1"))));
    Formula atMostOnce =
        Formula.nu(
            "X",
            List.of(
                new Formula.Parameter("n", "Nat", "0"), new Formula.Parameter("most", "Nat", "1")),
            x -> Formula.val("n <= most").and(Formula.box(up, x.with("n + 1", 1))));
    assertThat(twice.text()).isEqualTo("mu X(n: Nat = 0). val(n == 2) || <up>X(n + 1)");
    Lts once = Checks.model("0 up 1");
    Lts often = Checks.model("0 up 0");
    assertThat(Checks.checker().check(once, twice.not().and(atMostOnce)).holds()).isTrue();
    assertThat(Checks.checker().check(often, twice.and(atMostOnce.not())).holds()).isTrue();
  }

  @Test
  void aRecursionNeedsAllItsArguments() {
    List<Formula.Parameter> one = List.of(new Formula.Parameter("n", "Nat", "0"));
    assertThatThrownBy(() -> Formula.nu("X", one, x -> x.with()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'X' needs an argument for each parameter");
  }

  @Test
  void buildsQuantifiersAndConditionsInActions() {
    Action large = Action.exists("n", "Nat", Action.named("a", "n").and(Action.val("n > 2")));
    Action noA = Action.forall("n", "Nat", Action.named("a", "n").not());
    Formula formula = Formula.diamond(noA.star().then(large.or(Action.hidden())), Formula.of(true));
    assertThat(formula.text())
        .isEqualTo("<(forall n: Nat. !a(n))* . ((exists n: Nat. a(n) && val(n > 2)) || tau)>true");
    assertThat(Checks.checker().check(Checks.model("0 b 1", "1 a(3) 2"), formula).holds()).isTrue();
    assertThat(Checks.checker().check(Checks.model("0 a(2) 1", "1 a(3) 2"), formula).holds())
        .isFalse();
  }

  @Test
  void loadsNoDataClassesWithoutData() throws Exception {
    assertThat(dataClassesLoadedFor("nu X. [a(1, x)*]<'b.*' || tau>X")).isEmpty();
    assertThat(dataClassesLoadedFor("val(true)")).isNotEmpty();
  }

  private static List<String> dataClassesLoadedFor(String formula) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry :
        Splitter.on(java.io.File.pathSeparator).split(System.getProperty("java.class.path"))) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = Collections.synchronizedList(new ArrayList<>());
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      loader
          .loadClass(Checks.class.getName())
          .getMethod("warnings", loader.loadClass(Lts.class.getName()), String.class)
          .invoke(
              null,
              loader
                  .loadClass(Checks.class.getName())
                  .getMethod("model", String[].class)
                  .invoke(null, (Object) new String[] {"0 a(1, x) 0"}),
              formula);
    }
    return loaded.stream()
        .filter(name -> name.contains(".paritykit.data.") && !name.contains(".syntax."))
        .toList();
  }
}
