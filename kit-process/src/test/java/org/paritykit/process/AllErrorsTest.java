package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** One run names every mistake of a specification, and nothing that merely follows from one. */
class AllErrorsTest {
  /** Each line ends with mistakes that it can be given, as {@code right ~ wrong}. */
  private static final String LIBRARY =
      """
      sort Genre = struct novel | poem;  % novel | poem ~ novel | | poem % Genre = ~ Genre
           Shelf = List(Nat);  % Nat ~ Nut % Nat) ~ Nat
           Card = struct card(holder: Pos, fine: Nat);  % Pos ~ Poss % Pos, ~ Pos;
      map  fee: Genre -> Nat;  % Nat ~ Natural % -> Nat ~ -> % fee: ~ fee
           late: Card -> Bool;  % Card ~ Cart % Card -> ~ Card # ->
           LIMIT: Nat;  % Nat ~ nat % : ~ ::
      var  c: Card;  % Card ~ Crad % c: ~ c % var ~ vars
      eqn  LIMIT = 3;  % 3 ~ true % 3 ~ 3 + % 3 ~ "3 % 3 ~ three
           late(c) = LIMIT > 9 || false;  % false ~ flase % > ~ >> % late(c) ~ late(c
           7 > 1 -> LIMIT = 3;  % 7 > 1 ~ 7 + 1 % = ~ :=
      act  lend, back: Nat;  % Nat ~ Nta % lend, ~ lend % act ~ actions
           ask, tell, talk: Genre;  % Genre ~ Gerne % Genre ~ Genre #
           open, close;  % open, ~ open,,
      proc Door = tau . Door;  % tau . ~ tau . . % Door; ~ Dor; % proc ~ prc
           Desk(s: Shelf) = sum n: Nat. (n < 3) -> lend(n) . Desk(n |> s)  % Shelf ~ Shelve
             + (#s > 0) -> back(head(s)) . Desk(s = tail(s))
             + close . delta + tau . Idle(0);  % tau ~ tua % Idle(0) ~ Idle(true)
           Idle(n: Nat) = tau . Idle(n = 1);  % n = 1 ~ m = 1 % n = 1 ~ n = -1 % 1) ~ 1
           Guest = sum g: Genre. ask(g) . Guest + tau . Guest;  % tau . Guest ~ tau . Guest(1)
           Clerk = sum g: Genre. tell(g) . open . Clerk;  % g: Genre ~ g: Genr % . open ~ open
           Purse(k: Card) = late(k) -> lend(fine(k) + fee(poem));  % k: Card ~ k Card
      init hide({open},  % open ~ opne
             comm({ask | tell -> talk},  % talk ~ tlak
               Door || Desk([]) || Guest || Clerk || tau));  % tau ~ Purs
      """;

  /** A use of a name whose declaration is wrong is not checked, so these lines take turns. */
  private static final Set<Integer> DECLARATIONS = Set.of(1, 2, 3, 4, 5, 6, 7, 11, 12, 13, 18);

  private static final Set<Integer> USES = Set.of(8, 9, 17, 22);

  private static List<Diagnostic> errorsIn(String text) {
    return assertThrows(InputException.class, () -> ProcessSpecification.parse(text), text)
        .diagnostics();
  }

  /** Returns the text that each error covers, or for one of several lines its start. */
  private static List<String> underlined(String text) {
    List<String> parts = new ArrayList<>();
    for (Diagnostic error : errorsIn(text)) {
      Location place = error.location();
      String line = text.split("\n", -1)[(int) place.line() - 1];
      long end = place.endLine() == place.line() ? place.endColumn() - 1 : line.length();
      parts.add(line.substring((int) place.column() - 1, (int) end));
    }
    return parts;
  }

  @Test
  void independentMistakesGiveOneErrorEach() {
    ProcessSpecification.parse(LIBRARY);
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      List<String> lines = new ArrayList<>(LIBRARY.lines().toList());
      List<Integer> candidates = new ArrayList<>();
      for (int line = 0; line < lines.size(); line++) {
        boolean isLeftAlone = (round % 2 == 0 ? DECLARATIONS : USES).contains(line + 1);
        if (lines.get(line).contains("%") && !isLeftAlone) {
          candidates.add(line);
        }
      }
      Collections.shuffle(candidates, random);
      Set<Long> wrong = new TreeSet<>();
      for (int line : candidates.subList(0, 1 + random.nextInt(8))) {
        String[] parts = lines.get(line).split("%", -1);
        String[] change = parts[1 + random.nextInt(parts.length - 1)].split("~", -1);
        lines.set(line, parts[0].replace(change[0].strip(), change[1].strip()));
        wrong.add(line + 1L);
      }
      String text = String.join("\n", lines);
      assertThat(errorsIn(text))
          .as(text)
          .extracting(error -> error.location().line())
          .containsExactlyElementsOf(wrong);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          act a: Nat; proc P = (x > y) -> aa(z) . a(true) . Q; init P; ==> x~y~aa~z~a(true)~Q
          act a: Nat # Bool; init a(true, no); ==> true~no
          act a: Nat; init sum n: Natural. a(n) . a(m); ==> Natural~m
          map f: Nat -> Nat; eqn u -> f(v) = g([w, x]); init delta; ==> u~v~g~w~x
          map b: Bool; eqn b = 1 && (forall n: Foo. n > m) && 2 + 2; init delta; ==> 1~Foo~m~2 + 2
          proc P(n: Nat, b: Bool) = P(n = b, c = d); init P(0, true); ==> b~c~d
          act a; init allow({b, a | c}, comm({d | a -> e}, a)); ==> b~c~d~e
          act a; proc P = aa; P = bb; init P; init cc; ==> aa~P~bb~init
          sort D = struct x; D = struct y; act a: D; init a(x) . a(y) . b; ==> D~b
          sort A = B; B = A; cons c: Nat; act a: A; init a(c) . b; ==> A~c~b
          act a, P; proc P = a; init P() . b; ==> P~b
          act a/proc P = a . P/Q = b . Q/R = a ./init P || Q || R || S; ==> proc~Q~b~R~init~S
          act a: Nat/b: Bool;/init a(1) . b(1); ==> b~b(1)
          act a;/P = a . Q;/Q = a . P;/init P . b; ==> =~b
          acts a;/proc P(n: Nat; m: Nat) = a;/inti P(1, 2) . b; ==> acts~;~P~b
          """)
  void eachErrorCoversWhatIsWrong(String lines, String expected) {
    assertThat(underlined(lines.replace('/', '\n'))).containsExactly(expected.split("~", -1));
  }

  @Test
  void aGeneratedFileGetsAHundredErrors() {
    List<Diagnostic> errors = errorsIn("init " + "a(x) . ".repeat(50_000) + "delta;");
    assertThat(errors).hasSize(101);
    assertThat(errors.get(100).message()).isEqualTo("there are more errors than these 100");
  }
}
