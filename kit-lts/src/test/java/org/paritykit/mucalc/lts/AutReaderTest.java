package org.paritykit.mucalc.lts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.lts.Models.read;
import static org.paritykit.mucalc.lts.Models.transitions;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class AutReaderTest {
  private static final String KETTLE =
      """
      des (1,3,3)
      (2,"pour(thé, 2)",0)
      (0,"boil",1)
      (2,"boil",2)
      """;

  @Test
  void sortsTransitionsIntoRowsAndNumbersLabelsAsTheyCome() {
    Lts lts = read(KETTLE);
    assertThat(lts.initialState()).isEqualTo(1);
    assertThat(lts.labels()).containsExactly("pour(thé, 2)", "boil");
    assertThat(transitions(lts))
        .containsExactly("0 -boil-> 1", "2 -pour(thé, 2)-> 0", "2 -boil-> 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (0,"a",1)                  | a
          (0, "a", 1)                | a
          (  0 ,  a  ,  1 )          | a
          (0,f(x, [1, 2]),1)         | f(x, [1, 2])
          (0, GET !1 !TRUE, 1)       | GET !1 !TRUE
          (0,"ASK !"yes, no"",1)     | ASK !"yes, no"
          (0,"P !F ("x", 0)",1)      | P !F ("x", 0)
          (0,f(x,0)(1,y),1)          | f(x,0)(1,y)
          (0," a ",1)                | ` a `
          (0,"",1)                   | ``
          (0000000000000,"a",01)     | a
          """)
  void labelRunsFromTheFirstCommaToTheLast(String line, String label) {
    assertThat(transitions(read("des (0,1,2)\n" + line))).containsExactly("0 -" + label + "-> 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` / `                                 | 1:1  | empty
          (0,"a",1)                             | ``   | a model was expected
          des 0,1,2                             | 1:5  | expected '('
          des (0,1)                             | 1:9  | expected ','
          des (0,0,0)                           | 1:6  | no state 0
          des (2,0,2)                           | 1:6  | no state 2
          des (0,0,2147483648)                  | 1:10 | more than 2147483647 states
          des (0,99999999999999999999,1)        | 1:8  | too large
          des (0 1:2 1,0,2)                     | 1:8  | expected ','
          des (0,2,2)/(0,a,1)                   | 1:8  | declares 2 transitions, but the file has 1
          des (0,2000000000,2000000000)/(0,a,1) | 1:8  | the file has 1
          des (0,1,2)/(2,"a",1)                 | 2:2  | no state 2
          des (0,1,2)/(0,"a",4294967297)        | 2:8  | no state 4294967297
          des (0,1,2)/(-1,"a",1)                | 2:2  | found '-'
          des (0,1,2)/(,"a",1)                  | 2:2  | found ','
          des (0,1,2)/(0,"a",)                  | 2:8  | found ')'
          des (0,1,2)/(0,"a",1                  | 2:9  | the end of the input
          des (0,1,2)/(0,"a/b",1)               | 2:6  | the end of the line
          des (0,1,2)/(0,"a,1)                  | 2:4  | does not end with a quote
          des (0,1,2)/(0,,1)                    | 2:4  | expected a label
          des (0,1,2)/(0,“a”,1)                 | 2:4  | typographic quote
          des (0,1,2)/(0,a”,1)                  | 2:4  | typographic quote
          des (0,1,2)/(0,"a",1)(1,"b",0)        | 2:4  | more than one transition
          des (0,1,2)/(0,"a(",1) (1,"b",0)      | 2:4  | more than one transition
          des (0,1,2)/(0,a,1), (1,b,0)          | 2:4  | more than one transition
          des (0,1,2)/(0,f(1,2),1)(1,"b",0)     | 2:4  | more than one transition
          des (0,1,2)/(0,"a",1) % was (0,"b",1) | 2:4  | or a comment
          des (0,1,2)/(0,"a",1);                | 2:10 | found ';'
          des (0,1,2)/(0,"a",1)/des (0,1,2)     | 3:1  | found 'des'
          """)
  void faultsAreLocated(String lines, String place, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(place.isEmpty() ? "model: " : "model:" + place + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"des (0 1/2 1,0,2)", "des (0,1,3)\n(0,\"flip\",1 1/3 2)"})
  void refusesProbabilities(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("probabilistic");
  }

  @Test
  void warnsOfMoreTransitionsThanDeclaredAndKeepsThem() {
    List<Diagnostic> warnings = new ArrayList<>();
    Input input = Input.ofText("model", KETTLE.replace("1,3,3", "1,1,3"));
    Lts lts = Lts.read(input, Settings.defaults().withWarnings(warnings::add));
    assertThat(transitions(lts)).isEqualTo(transitions(read(KETTLE)));
    assertThat(warnings).singleElement().asString().startsWith("model:1:8: the header declares 1");
  }

  @Test
  void warnsOnceOfBlanksThatMcrl2WouldDrop() {
    List<Diagnostic> warnings = new ArrayList<>();
    String text = "des (0,4,1)\n(0, f( x ) ,0)\n(0,\"a b\",0)\n(0,put on,0)\n(0,take off,0)";
    Lts.read(Input.ofText("model", text), Settings.defaults().withWarnings(warnings::add));
    assertThat(warnings).singleElement().asString().startsWith("model:4:4: this label keeps");
  }

  @Test
  void sparseStatesKeepTheirIdsAndTakeNoRoom() {
    String text = "des (7,2,2147483647)\n(7,\"far\",2000000000)\n(2000000000,\"near\",3)\n";
    Lts lts = read(text);
    assertThat(lts.stateCount()).isEqualTo(3);
    assertThat(Models.content(lts))
        .isEqualTo("2147483647 from 7[7 -far-> 2000000000, 2000000000 -near-> 3]");
    assertThat(Models.text(lts, LtsFormat.AUT)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void savedFormsReadAsTheCleanFile(String encoding, boolean marked) {
    for (String clean : List.of(KETTLE, Models.text(read(KETTLE), LtsFormat.FSM))) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\n\n  ", "\r\r\n")) {
        String saved = (marked ? "\ufeff" : "") + clean.strip().replace("\n", lineEnd);
        Lts lts = Lts.read(Models.input(saved.getBytes(Charset.forName(encoding))));
        assertThat(Models.content(lts)).isEqualTo(Models.content(read(clean)));
      }
    }
  }

  @Test
  void oneLabelInTwoEncodingsIsOneLabel() {
    byte[] bytes = "des (0,2,1)\n(0,é,0)\n(0,?,0)".getBytes(UTF_8);
    bytes[bytes.length - 4] = (byte) 0xe9;
    assertThat(Lts.read(Models.input(bytes)).labels()).containsExactly("é");
  }

  @ParameterizedTest
  @EnumSource(names = {"NODES", "EDGES", "LABEL_LENGTH"})
  void limitsHoldAtTheirValueAndRefuseBeyond(Limit limit) {
    int needed = limit == Limit.LABEL_LENGTH ? "pour(thé, 2)".getBytes(UTF_8).length : 3;
    for (String text : List.of(KETTLE, Models.text(read(KETTLE), LtsFormat.FSM))) {
      Input input = Input.ofText("model", text);
      assertThat(Lts.read(input, Settings.defaults().withLimit(limit, needed)).stateCount())
          .isEqualTo(3);
      assertThatThrownBy(() -> Lts.read(input, Settings.defaults().withLimit(limit, needed - 1)))
          .isInstanceOfSatisfying(
              LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit));
    }
  }

  @Test
  void anInterruptStopsReading() {
    Settings interrupting =
        Settings.defaults()
            .withProgress((phase, done, total) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> Lts.read(Input.ofText("model", KETTLE), interrupting))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void readsAMillionStatesInReverseOrder() {
    StringBuilder text = new StringBuilder("des (0,999999,1000000)\n");
    for (int state = 999_998; state >= 0; state--) {
      text.append('(').append(state).append(",\"on\",").append(state + 1).append(")\n");
    }
    LtsSummary summary = read(text.toString()).summary();
    assertThat(summary.reachableStateCount()).isEqualTo(1_000_000);
    assertThat(summary.deadlockCount()).isEqualTo(1);
  }

  @Test
  void readsAMillionLabelsOfOneState() {
    StringBuilder text = new StringBuilder("des (0,1000001,1)\n");
    for (int label = 0; label <= 1_000_000; label++) {
      text.append("(0,\"a").append(label % 1_000_000).append("\",0)\n");
    }
    Lts lts = read(text.toString());
    assertThat(lts.labels().size()).isEqualTo(1_000_000);
    assertThat(lts.label(0, 765_432)).isEqualTo("a765432");
    assertThat(lts.label(0, 1_000_000)).isEqualTo("a0");
  }
}
