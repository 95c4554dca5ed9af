package org.paritykit.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.data.value.Value;

class NormalFormsTest {
  private final Data data = new Data();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Set(Colour) ~ {c: Colour | c != red} ~ {blue, green}
          Set(Bool) ~ !{} ~ {true, false}
          Set(Nat) ~ {n: Nat | n > 1} ~ !{0, 1}
          Set(Nat) ~ {n: Nat | even(n)} ~ {k: Nat | k mod 2 == 0}
          Set(Nat) ~ {n: Nat | even(n)} + {2} - {3} ~ !(!{n: Nat | even(n)})
          Set(Nat) ~ {n: Nat | even(n)} + {1} ~ {x: Nat | (lambda n: Nat. even(n))(x) != x in {1}}
          Set(Nat) ~ {n: Nat | even(n)} + {1} ~ {x: Nat | if(x == 1, true, x in {n: Nat | even(n)})}
          Set(Nat) ~ !{n: Nat | even(n)} ~ {x: Nat | @not_(lambda n: Nat. n mod 2 == 0)(x)}
          Set(Real) ~ {x: Real | x > 1} + {x: Real | x <= 1} ~ !{}
          Set(Int) ~ {i: Int | i > 3} ~ {k: Int | k + 1 in s && k > 3} whr s = {i: Int | i > 3} end
          Set(Set(Bool)) ~ {s: Set(Bool) | true in s} ~ {{true}, !{}}
          Bag(Colour) ~ {c: Colour | abs(rank(c))} ~ {blue: 2, red: 0, green: 1}
          Bag(Nat) ~ {n: Nat | n} ~ {n: Nat | n} + {1: 1} - {1: 1}
          Bag(Nat) ~ Set2Bag({n: Nat | even(n)}) ~ {x: Nat | @Bool2Nat_(lambda n: Nat. even(n))(x)}
          Bag(Nat) ~ {n: Nat | n} + {n: Nat | 1} ~ {x: Nat | @add_(lambda n: Nat. n, lambda n: Nat. 1)(x)}
          Colour -> Int ~ rank[red -> 2][blue -> 0] ~ lambda c: Colour. 2 - rank(c)
          Colour # Bool -> Bool ~ lambda c: Colour, b: Bool. b ~ lambda d: Colour, a: Bool. !(!a)
          Nat -> Nat ~ lambda n: Nat. if(n == 3, 1, 0) ~ (lambda n: Nat. 0)[4 -> 0][3 -> 1]
          Nat -> Nat ~ lambda n: Nat. n * n + 1 ~ (lambda m: Nat. lambda k: Nat. k * k + m)(1)
          Nat -> Nat ~ lambda n: Nat. twice(n) mod 3 ~ lambda n: Nat. 2 * n mod 3
          Nat -> Nat ~ twice[1 -> 5][2 -> 0][1 -> 2] ~ twice[2 -> 0]
          Nat -> Bool ~ even ~ (lambda f: Nat -> Bool. lambda n: Nat. f(n))(even)
          """)
  void equalValuesAreOneObjectWhoseTextReadsBack(String sort, String one, String other) {
    Value value = data.value(one, sort);
    assertThat(data.value(other, sort)).isSameAs(value);
    assertThat(data.value(data.text(value), sort)).isSameAs(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          Set(Nat) ~ {n: Nat | even(n)} ~ {n: Nat | even(n)} + {1}
          Set(Int) ~ {i: Int | i > 3} ~ {j: Int | -j in {i: Int | i > 3}}
          Set(Int) ~ {n: Nat | n < 2} ~ {i: Int | i < 2}
          Bag(Nat) ~ {n: Nat | n} ~ {n: Nat | n} - {1: 2} + {1: 2}
          Nat -> Nat ~ lambda n: Nat. n * n ~ lambda n: Nat. twice(n)
          """)
  void differentValuesStayApart(String sort, String one, String other) {
    assertThat(data.value(one, sort)).isNotSameAs(data.value(other, sort));
    assertThat(data.value("(%s) == (%s)".formatted(one, other), "Bool")).isSameAs(Value.FALSE);
  }
}
