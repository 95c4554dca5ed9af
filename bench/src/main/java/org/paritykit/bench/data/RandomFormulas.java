package org.paritykit.bench.data;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Formulas with data on one small model. Their parameters take finitely many values. */
public final class RandomFormulas {
  public static final String SPECIFICATION =
      Language.DECLARATIONS
          + """
          act put: Nat; put: Hue; draw: Shape; log: Row; paint: Hue # Bool; keep: FSet(Hue); tick;
          init delta;
          """;

  public static final String MODEL =
      """
      des (0, 14, 5)
      (0, "put(0)", 1)
      (0, "put(2)", 2)
      (0, "put(red)", 0)
      (0, "paint(green, true)", 3)
      (1, "draw(box(2, red))", 2)
      (1, "draw(dot)", 0)
      (1, "put(1)|put(3)", 3)
      (1, "tau", 4)
      (2, "log([0, 1])", 0)
      (2, "tick", 2)
      (2, "paint(blue, false)|tick", 1)
      (3, "keep({red, blue})", 0)
      (3, "put(blue)", 1)
      (3, "put(3)", 4)
      """;

  /** The data is total, since mCRL2 gives up on a formula in which any term has no value. */
  private static final String RULES =
      """
      Bool ::= true; false; `Nat` < `Nat`; `Nat` == `Nat`; `Hue` == `Hue`; `Hue` < `Hue`; !(`Bool`)
      Bool ::= `Hue` in (`Set(Hue)`); `Nat` in (`Set(Nat)`); count(`Hue`, `Bag(Hue)`) > `Nat`
      Bool ::= (`Bool`) && (`Bool`); is_dot(`Shape`); (`FSet(Hue)`) <= (`FSet(Hue)`)
      Nat ::= 0; 1; 2; 3; (`Nat` + 1) mod 4; rank(`Hue`); (`Hue -> Nat`)(`Hue`); #(`Row`)
      Pos ::= 1; 2; 3
      Hue ::= red; green; blue; if(`Bool`, `Hue`, `Hue`)
      Shape ::= dot; box(2, red); box(2, `Hue`); ring(`Hue`)
      Row ::= [0]; [0, 1]; [0, `Nat`]
      FSet(Hue) ::= {red}; {red, blue}; (`FSet(Hue)`) + {`Hue`}; (`FSet(Hue)`) - {`Hue`}
      Set(Hue) ::= {h: Hue | h != red}; {h: Hue | false}; (`Set(Hue)`) + {`Hue`}; !(`Set(Hue)`)
      Set(Hue) ::= (`Set(Hue)`) * (`Set(Hue)`); (`Set(Hue)`) - {`Hue`}
      Set(Nat) ::= {k: Nat | k > 1}; {k: Nat | k mod 2 == 0}; (`Set(Nat)`) + {Int2Nat(`Nat`)}
      Set(Nat) ::= !(`Set(Nat)`); (`Set(Nat)`) - {Int2Nat(`Nat`)}; (`Set(Nat)`) * (`Set(Nat)`)
      Bag(Hue) ::= {h: Hue | rank(h)}; {h: Hue | 0}; ((`Bag(Hue)`) + {`Hue`: 1}) * {h: Hue | 2}
      Bag(Hue) ::= (`Bag(Hue)`) - {`Hue`: 1}
      Hue -> Nat ::= rank; (`Hue -> Nat`)[`Hue` -> Int2Nat(`Nat`)]
      Action ::= true; tick; tau; put(0); put(red); put(`Nat`); put(`Hue`); draw(`Shape`); log(`Row`)
      Action ::= paint(`Hue`, `Bool`); keep(`FSet(Hue)`); put(`Nat`) | put(`Nat`); val(`Bool`)
      Action ::= tick | paint(`Hue`, `Bool`); !`?Action`; `?Action` && `?Action`
      Action ::= `?Action` || `?Action`; `?Action` => `?Action`; forall `x:Hue`: Hue. `?Action`
      Action ::= exists `x:Nat`: Nat. put(`x`) && `?Action`; exists `x:Hue`: Hue. `?Action`
      Path ::= true; true*; `Action`; `Action`; `Action`; (`Action`)*; `?Path` . `?Path`
      Path ::= `?Path` + `?Path`; true* . (`Action`)
      State ::= true; false; val(`Bool`); val(`Bool`); <`Path`>`?State`; [`Path`]`?State`; !`?State`
      State ::= <`Path`>`?State`; [`Path`]`?State`; <`Path`>true; [`Path`]false
      State ::= `?State` && `?State`; `?State` || `?State`; `?State` => `?State`
      """;

  private static final String QUANTIFIERS =
      """
      State ::= QUANTIFIER `x:Hue`: Hue. `?State`; QUANTIFIER `x:Bool`: Bool. `?State`
      State ::= QUANTIFIER `x:FSet(Hue)`: FSet(Hue). `?State`
      State ::= QUANTIFIER `x:Nat`: Nat. val(`x` < 3) GUARDS `?State`
      State ::= QUANTIFIER `x:Nat`: Nat. OPENtrue . put(`x`)CLOSE`?State`
      State ::= QUANTIFIER `x:Shape`: Shape. OPENtrue . draw(`x`)CLOSE`?State`
      """;

  private static final List<String> FIXPOINTS =
      List.of(
          "nu X(`x:$`: $ = START). (`State`) && [`Action`]X(`$`) && [`Action`]X(`x`)",
          "mu X(`x:$`: $ = START). (`State`) || <`Action`>X(`$`) || <true>X(`$`)",
          "nu X(`x:$`: $ = START). val(`Bool`) && (forall `x:Hue`: Hue. [put(`x`)]X(`$`))"
              + " && [true]X(`$`)");

  private RandomFormulas() {}

  /** Returns the formula that a seed stands for. */
  public static String random(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Grammar grammar = new Grammar(random);
    grammar.add(
        RULES + quantifiers("forall", "=>", "[", "]") + quantifiers("exists", "&&", "<", ">"));
    if (random.nextBoolean()) {
      return grammar.fill("`State`", 4);
    }
    String sort =
        grammar.any(List.of("Nat", "FSet(Hue)", "Set(Hue)", "Set(Nat)", "Bag(Hue)", "Hue -> Nat"));
    String start = grammar.fill("`" + sort + "`", 0);
    return grammar.fill(grammar.any(FIXPOINTS).replace("$", sort).replace("START", start), 2);
  }

  private static String quantifiers(String quantifier, String guards, String open, String close) {
    return QUANTIFIERS
        .replace("QUANTIFIER", quantifier)
        .replace("GUARDS", guards)
        .replace("OPEN", open)
        .replace("CLOSE", close);
  }
}
