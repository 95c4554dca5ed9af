package org.paritykit.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.temporal.TemporalFormula;

class PartitionTest {
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Settings settings = Settings.defaults().withWarnings(warnings::add);

  private static @Nullable List<String> list(@Nullable String words) {
    return words == null ? null : List.of(words.split(" "));
  }

  private ReactiveSpecification read(
      String formula, @Nullable String inputs, @Nullable String outputs) {
    return ReactiveSpecification.readLtl(
        Input.ofText("in", formula), list(inputs), list(outputs), settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      GFup <-> GFon            ; up      ; on   ; G F up <-> G F on
      G(on -> Xup) & Fon       ; up      ;      ; G (on -> X up) && F on
      G(Go -> XFail)           ; Go      ; Fail ; G ("Go" -> X "Fail")
      G(up -> X"Fail")         ; up      ;      ; G (up -> X "Fail")
      FA U (E & Open)          ; A       ;      ; F "A" U ("E" && "Open")
      Fdoor.shut & Xtrue       ; door.shut ;    ; F "door.shut" && X true
      (a=1) * Fb=0 + a         ; a       ; b    ; (a && F !b) || a
      GFkey1 -> Gkey2          ; /^key/  ;      ; G F key1 -> G key2
      Go1 & on                 ; /^Go/   ;      ; "Go1" && on
      r(1) -> g(1) & g[2]      ; r(1)    ;      ; "r(1)" -> ("g(1)" && "g[2]")
      O(up) & "H(up)" & {up}   ; O(up) {up} ;   ; "O(up)" && "H(up)" && "{up}"
      """)
  void readsWithoutADoubt(String formula, String inputs, String outputs, String spaced) {
    assertThat(read(formula, inputs, outputs).formula().orElseThrow()).hasToString(spaced);
    assertThat(warnings).isEmpty();
  }

  @Test
  void spacesAfterOperatorsMakeNoDifference() {
    for (int seed = 0; seed < 200; seed++) {
      TemporalFormula<String> formula =
          TemporalFormula.parse(new RandomTemporal(seed, "a", "b", "x").ltl(2 + seed % 12));
      String joined = formula.toString().replaceAll("([XFG]) ", "$1");

      assertThat(read(joined, "a b", "x").formula()).as(joined).contains(formula);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      G (on -> H(up))    # up   #    # 1:10: operators about the past
      G (on -> Y up)     # up   #    # 1:10: operators about the past
      GFO(other) & up    # up   #    # 1:3: operators about the past
      on <-> Y(1)        # up   #    # 1:8: operators about the past
      on S up            # up   #    # 1:4: expected an operator
      on <-> rose(up)    # up   #    # 1:8: 'rose(up)' is no operator
      on <-> f(x & y)    # up   #    # is no operator
      on[*] & up         # up   #    # 1:1: 'on[*]' is no operator
      G {up | on}        # up   #    # 1:3: braces hold
      {up; on}[]-> on    # up   #    # 1:1: regular expressions of PSL
      {up; on}!          # up   #    # 1:1: regular expressions of PSL
      G 'u.*'            # up   #    # 1:3: this is not the name
      E[up U on]         # up   #    # 1:1: synthesis is for LTL
      G AF on            # up   #    # 1:3: synthesis is for LTL
      GFa                # a Fa # x  # could be 'G Fa' or 'GF a'
      Grant              # up   # on # 1:1: 'Grant' is neither
      X1 & up            # up   #    # 1:1: 'X1' is neither
      up = on            # up   #    # expected 0 or 1
      up & on            # /p/  # /u|o/ # 'up' is both
      up & on            # /(/  #    # is not a regular expression
      """)
  void refusesWhatItDoesNotUnderstand(String formula, String inputs, String outputs, String why) {
    assertThatThrownBy(() -> read(formula, inputs, outputs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      G (on <-> X button)        ; buton  ;       ; the listed 'buton' is never used
      G (lamp <-> X up)          ;        ; lmap  ; 'lamp' is not listed, and so is an input
      G (button -> X !butten)    ; button ;       ; it is nearly 'button'
      G (up -> lamp) & G !lamps  ; up     ;       ; it is nearly 'lamp'
      G (on <-> X r[0])          ; r_0    ;       ; the listed 'r_0' is never used
      G (on <-> X button)        ; but    ;       ; Did you mean button?
      G (on <-> X up)            ; /^key/ ;       ; matches no signal
      G (up -> Grant)            ; up     ;       ; read as 'G rant'
      up -> XFail                ; up     ;       ; read as 'XF ail'
      Fa & a                     ; Fa a   ; x     ; read as one signal
      G (on <-> up')             ; up     ;       ; the name of an output
      G (on -> Oup)              ; up     ;       ; the name of an output
      up & EFon                  ; up     ;       ; the name of an output
      on & upUon & up            ; up     ;       ; the name of an output
      up U ff                    ; up     ;       ; the name of an output
      up -> next(on)             ; up     ;       ; the name of an output
      """)
  void warnsOfWhatMayBeMeantOtherwise(String formula, String inputs, String outputs, String why) {
    read(formula, inputs, outputs);

    assertThat(warnings).anySatisfy(warning -> assertThat(warning.toString()).contains(why));
  }

  @Test
  void namesThatDifferOnPurposeAreNoTypos() {
    read(
        "lamp1 & lamp2 & door_a & door_b & idata & odata & keyA & keyB & a & A",
        "lamp1 door_a idata keyA a",
        null);
    read("button & butten", "button unused", "butten");

    assertThat(warnings).isEmpty();
  }

  @Test
  void aPatternMatchesAnyPartOfANameAndYieldsToAName() {
    ReactiveSpecification specification = read("key1 & hotkey & keyed & on", "/key/", "keyed on");

    assertThat(specification.inputs()).containsExactly("key1", "hotkey");
    assertThat(specification.outputs()).containsExactly("keyed", "on");
  }

  @Test
  void withoutSettingsALikelyMistakeIsRefusedAndTheSynthesizerHearsTheRest() {
    assertThatThrownBy(() -> ReactiveSpecification.ltl("on <-> X button", list("buton"), null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'buton' is never used");
    assertThatThrownBy(() -> ReactiveSpecification.ltl("up -> Grant", list("up"), null))
        .isInstanceOf(InputException.class);
    ReactiveSpecification spare = ReactiveSpecification.ltl("Ga <-> Gx", list("a spare"), null);
    Specifications.CHECKED.withSettings(settings).synthesize(spare.asMoore());

    assertThat(warnings)
        .map(Diagnostic::message)
        .contains("the listed input 'spare' is never used");
  }

  @Test
  void joinedOperatorsKeepToTheLimitOnNesting() {
    assertThatThrownBy(() -> read("X".repeat(20_000) + "a", "a", null))
        .isInstanceOf(LimitException.class);
  }
}
