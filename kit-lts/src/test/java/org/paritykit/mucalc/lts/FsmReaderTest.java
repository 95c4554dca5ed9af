package org.paritykit.mucalc.lts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.lts.Models.content;
import static org.paritykit.mucalc.lts.Models.read;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

class FsmReaderTest {
  private static final String KETTLE =
      """
      des(2) Bool  "false" "true"
      cups(2) List(Nat # Nat -> Bool)  "[]" "[(1, 2)]"
      node_nr(0)
      ---
      0 0 1
      1 0 2
      1 1 3
      ---
      1 2 "lift"
      2 3 "say("hi")"
      ---
      2
      """;

  @Test
  void statesCountFromOneAndAreNamedByTheirValues() {
    Lts lts = read(KETTLE);
    assertThat(content(lts)).isEqualTo("3 from 2[1 -lift-> 2, 2 -say(\"hi\")-> 3]");
    assertThat(lts.name(2)).contains("des = true, cups = [(1, 2)]");
  }

  @Test
  void isWrittenBackAsItWas() {
    assertThat(Models.text(read(KETTLE), LtsFormat.FSM)).isEqualTo(KETTLE);
  }

  @Test
  void theFirstSectionsMayBeEmpty() {
    assertThat(content(read("---\n---\n2 1 \"a\""))).isEqualTo("2 from 1[2 -a-> 1]");
    assertThat(content(read("---\n---\n"))).isEqualTo("1 from 1[]");
  }

  @Test
  void aSparseIdTakesNoRoom() {
    Lts lts = read("---\n---\n1 2000000000 \"a\"\n");
    assertThat(lts.stateCount()).isEqualTo(2);
    assertThat(content(lts)).isEqualTo("2000000000 from 1[1 -a-> 2000000000]");
  }

  @Test
  void warnsOfALabelThatHoldsQuotes() {
    List<Diagnostic> warnings = new ArrayList<>();
    Input input = Input.ofText("model", "---\n---\n1 2 \"on\" % was \"off\"");
    Lts.read(input, Settings.defaults().withWarnings(warnings::add));
    assertThat(warnings).singleElement().asString().contains("3:6", "mCRL2 would refuse");
  }

  @Test
  void warnsWhenListedStatesHaveNoTransitions() {
    List<Diagnostic> warnings = new ArrayList<>();
    Input cut = Input.ofText("model", KETTLE.substring(0, KETTLE.indexOf("2 3 ")));
    Lts lts = Lts.read(cut, Settings.defaults().withWarnings(warnings::add));
    assertThat(lts.stateCount()).isEqualTo(3);
    assertThat(warnings).singleElement().asString().contains("lists 3 states", "cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b(2) Bool "x" "y"          | 1:18 | expected '---'
          b(1) Bool "x;---;---       | 1:13 | the quote that ends the value
          b(1) Bool "x";c Bool       | 2:7  | expected '('
          ---;1 2 "a"                | 2:5  | found '"'
          ---;---;0 1 "a"            | 3:1  | no state 0
          ---;---;1 2147483648 "a"   | 3:3  | more than 2147483647 states
          ---;---;1 2 a              | 3:5  | a label in quotes
          ---;---;1 2 "a             | 3:7  | the quote that ends the label
          ---;---;1 2 "a" 2 3 "b"    | 3:6  | more than one transition
          ---;---;1 2 "a",2  3"b"    | 3:6  | more than one transition
          ---;---;1 2 "a" 3          | 3:9  | found '3'
          ---;---;-1 2 "a"           | 3:1  | found '-'
          ---;---;1 [1 1/2 2 1/2] "a"| 3:3  | probabilistic
          ---;---;---;[1 1/2 2 1/2]  | 4:1  | probabilistic
          ---;---;---;1 2 "a"        | 4:3  | the end of the file
          """)
  void faultsAreLocated(String lines, String place, String cause) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("model:" + place + ": ")
        .hasMessageContaining(cause);
  }
}
