package org.paritykit.bench.data;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The sorts that all generated specifications have, and the standard operations on them. */
final class Language {
  static final String DECLARATIONS =
      """
      sort Hue = struct red | green | blue;
           Shape = struct dot?is_dot | box(side: Pos, hue: Hue)?is_box | ring(hue: Hue);
           Tree = struct leaf | fork(left: Tree, key: Int, right: Tree);
           Row = List(Nat);
           Peano;
      cons zero: Peano;
           next: Peano -> Peano;
      map  total: Row -> Nat;
           height: Peano -> Nat;
           twice: Nat -> Nat;
           rank: Hue -> Nat;
           plus: Nat -> Nat -> Nat;
      var  n, m: Nat; l: Row; y, z: Peano;
      eqn  total([]) = 0; total(n |> l) = n + total(l);
           height(zero) = 0; height(next(z)) = height(z) + 1;
           zero == next(z) = false; next(z) == zero = false; next(y) == next(z) = y == z;
           twice(n) = 2 * n; plus(n)(m) = n + m;
           rank(red) = 0; rank(green) = 1; rank(blue) = 2;
      """;

  private static final List<String> ELEMENTS =
      List.of("Bool", "Pos", "Nat", "Int", "Real", "Hue", "Shape", "List(Nat)", "FSet(Hue)");
  private static final List<String> MEMBERS =
      List.of("Bool", "Nat", "Int", "Real", "Hue", "Shape", "FSet(Hue)", "List(Nat)");
  private static final List<String> COUNTED = List.of("Nat", "Hue");

  /** The sorts of the expressions that are compared. */
  static final List<String> SORTS = sorts();

  private static final String BASIC =
      """
      Bool ::= true; false
      Pos ::= 1; 2; 3; 1; 2; 3; 4; 5; 7; 2147483647; 2147483648; 4294967296; 18446744073709551617
      Nat ::= 0; 0; 0; 1; 2; 3; 4; 46341; 9223372036854775807
      Int ::= 0; 1; 2; -1; -1; -2; -3; -7; -2147483647; -2147483648; -9223372036854775808
      Real ::= 0; 2; -1; 1 / 2; -1 / 2; 3 / 2; -7 / 3; 4 / 2; 1 / 4294967296
      Small ::= 0; 1; 2; 3; 4
      Hue ::= red; green; blue; hue(`Shape`)
      Shape ::= dot; ring(red); box(1, blue); box(2, red); box(`Pos`, `Hue`); ring(`Hue`)
      Tree ::= leaf; fork(leaf, 1, leaf); fork(`Tree`, `Int`, `Tree`); left(`Tree`); right(`Tree`)
      Peano ::= zero; next(zero); next(`Peano`)
      Bool ::= !`?Bool`; `?Bool` && `?Bool`; `?Bool` || `?Bool`; `?Bool` => `?Bool`
      Bool ::= is_dot(`Shape`); is_box(`Shape`); `?Peano` == `?Peano`
      Bool ::= forall `x:Nat`: Nat. `x` < `Small` => `?Bool`
      Bool ::= exists `x:Nat`: Nat. `x` <= `Small` && `?Bool`
      Bool ::= exists `x:Int`: Int. `x` > -`Small` && `x` < `Small` && `?Bool`
      Bool ::= exists `x:Pos`: Pos. `x` == `?Int` && `?Bool`
      Bool ::= forall `x:Nat`: Nat. `x` in `?List(Nat)` => `?Bool`
      Bool ::= exists `x:List(Bool)`: List(Bool). #`x` < 2 && `?Bool`
      Pos ::= `?Pos` + `?Nat`; `?Nat` + `?Pos`; `?Pos` * `?Pos`; succ(`Nat`); max(`Pos`, `Int`)
      Pos ::= min(`Pos`, `Pos`); exp(`Pos`, `Small`); Nat2Pos(`Nat`); Int2Pos(`Int`); side(`Shape`)
      Nat ::= `?Nat` + `?Nat`; `?Nat` * `?Nat`; `?Nat` div `?Pos`; `?Int` mod `?Pos`; pred(`Pos`)
      Nat ::= abs(`Int`); sqrt(`Nat`); max(`Int`, `Nat`); min(`Nat`, `Nat`); exp(`Nat`, `Small`)
      Nat ::= Int2Nat(`Int`); Pos2Nat(`Pos`); Real2Nat(`Real`); total(`List(Nat)`); height(`Peano`)
      Int ::= `?Int` + `?Int`; `?Int` - `?Int`; `?Nat` - `?Nat`; `?Int` * `?Int`; -`?Int`
      Int ::= `?Int` div `?Pos`; succ(`Int`); pred(`Int`); min(`Int`, `Int`); max(`Int`, `Int`)
      Int ::= floor(`Real`); ceil(`Real`); round(`Real`); exp(`Int`, `Small`); key(`Tree`)
      Int ::= Real2Int(`Real`); Nat2Int(`Nat`)
      Real ::= `?Real` + `?Real`; `?Real` - `?Real`; `?Real` * `?Real`; `?Real` / `?Real`; -`?Real`
      Real ::= `?Int` / `?Pos`; abs(`Real`); min(`Real`, `Real`); max(`Real`, `Real`); succ(`Real`)
      Real ::= pred(`Real`); exp(`Real`, -`Small`); Int2Real(`Int`)
      Nat -> Nat ::= twice; sqrt; plus(1); lambda n: Nat. 0; lambda n: Nat. n; plus(`Nat`)
      Hue -> Nat ::= rank; lambda h: Hue. 0
      Hue -> Bool ::= lambda h: Hue. false; lambda h: Hue. h == red
      Bool -> Hue ::= lambda b: Bool. red; lambda b: Bool. if(b, green, blue)
      Hue # Bool -> Hue ::= lambda h: Hue, b: Bool. h; lambda `x:Hue`: Hue, `x:Bool`: Bool. `Hue`
      Hue ::= `?Hue # Bool -> Hue`(`Hue`, `Bool`)
      Set(Nat) ::= {`x:Nat`: Nat | `x` < `Small` && `?Bool`}; {n: Nat | n > 2}; {n: Nat | n mod 2 == 0}
      """;

  private static final String ON_ANY_SORT =
      """
      $ ::= if(`Bool`, `$`, `$`)
      """;

  private static final String ON_ELEMENTS =
      """
      List($) ::= []; [`$`]; `?List($)` whr unused = `Nat` end; [`$`, `$`]; [`$`, `$`, `$`]; `?$` |> `?List($)`; `?List($)` <| `?$`
      List($) ::= `?List($)` ++ `?List($)`; tail(`?$` |> `?List($)`); rtail(`?List($)` <| `?$`)
      $ ::= head(`?List($)` <| `?$`); rhead(`?$` |> `?List($)`); [`$`, `$`, `$`] . (`Small` mod 3)
      $ ::= (lambda `x:$`: $. `$`)(`$`); if(`Bool`, w, `$`) whr w = `$` end
      Bool ::= `?$` in `?List($)`; #`?List($)` == `Small`
      """;

  private static final String ON_MEMBERS =
      """
      FSet($) ::= {}; {`$`}; {`$`, `$`}; {`$`, `$`, `$`}; `?FSet($)` + `?FSet($)`
      FSet($) ::= `?FSet($)` * `?FSet($)`; `?FSet($)` - `?FSet($)`; `?FSet($)` - `?Set($)`
      Set($) ::= {}; {x: $ | true}; {`$`, `$`}; {`x:$`: $ | `Bool`}; {`x:$`: $ | `x` != `?$`}
      Set($) ::= !`?Set($)`; `?Set($)` + `?Set($)`; `?Set($)` * `?Set($)`; `?Set($)` - `?Set($)`
      Set($) ::= `?Set($)` + `?FSet($)`; {`x:$`: $ | `x` in `?Set($)` || `?Bool`}
      Bool ::= `?$` in `?FSet($)`; `?$` in `?Set($)`; `?$` in `?Set($)`
      Nat ::= #`?FSet($)`
      $ ::= pick({`$`} + `?FSet($)`)
      """;

  private static final String ON_COUNTED =
      """
      FBag($) ::= {:}; {`$`: `Small`}; {`$`: `Nat`, `$`: `Small`}; `?FBag($)` + `?FBag($)`
      FBag($) ::= `?FBag($)` * `?FBag($)`; `?FBag($)` - `?FBag($)`
      Bag($) ::= {:}; {x: $ | 1}; {`$`: `Small`, `$`: `Small`}; {`x:$`: $ | `Nat`}; Set2Bag(`Set($)`)
      Bag($) ::= `?Bag($)` + `?Bag($)`; `?Bag($)` * `?Bag($)`; `?Bag($)` - `?Bag($)`
      Set($) ::= Bag2Set(`Bag($)`)
      Nat ::= count(`$`, `Bag($)`); count(`$`, `FBag($)`); #`?FBag($)`
      Bool ::= `?$` in `?Bag($)`; `?$` in `?FBag($)`
      $ ::= pick({`$`: 1} + `?FBag($)`)
      """;

  private static final String ON_FUNCTIONS =
      """
      FROM -> TO ::= lambda `x:FROM`: FROM. `TO`; `?FROM -> TO`[`FROM` -> `TO`]
      FROM -> TO ::= `?FROM -> TO`[`FROM` -> `TO`][`FROM` -> `TO`]
      TO ::= `?FROM -> TO`(`FROM`)
      """;

  private Language() {}

  private static List<String> sorts() {
    List<String> sorts = new ArrayList<>(List.of("Bool", "Pos", "Nat", "Int", "Real", "Hue"));
    sorts.addAll(List.of("Shape", "Tree", "Peano", "Nat -> Nat", "Hue -> Nat", "Hue -> Bool"));
    sorts.addAll(List.of("Bool -> Hue", "Hue # Bool -> Hue"));
    ELEMENTS.forEach(sort -> sorts.add("List(" + sort + ")"));
    MEMBERS.forEach(sort -> sorts.addAll(List.of("FSet(" + sort + ")", "Set(" + sort + ")")));
    COUNTED.forEach(sort -> sorts.addAll(List.of("FBag(" + sort + ")", "Bag(" + sort + ")")));
    return List.copyOf(sorts);
  }

  static Grammar grammar(Random random) {
    Grammar grammar = new Grammar(random);
    grammar.add(BASIC);
    grammar.addForEach(SORTS, ON_ANY_SORT);
    grammar.addForEach(ELEMENTS, ON_ELEMENTS);
    grammar.addForEach(MEMBERS, ON_MEMBERS);
    grammar.addForEach(COUNTED, ON_COUNTED);
    grammar.addForEach(
        List.of("Bool", "Hue", "FSet(Hue)"),
        "Bool ::= forall `x:$`: $. `?Bool`; exists `x:$`: $. `?Bool`");
    for (String sort : SORTS) {
      List<String> ends = Splitter.on(" -> ").splitToList(sort);
      if (ends.size() == 2 && !sort.contains("#")) {
        grammar.add(ON_FUNCTIONS.replace("FROM", ends.get(0)).replace("TO", ends.get(1)));
      }
      boolean isOrdered = ends.size() == 1 && !sort.equals("Peano");
      String order = isOrdered ? grammar.any(List.of("<", "<=", ">", ">=")) : "==";
      for (String comparison : List.of(grammar.any(List.of("==", "!=")), order)) {
        grammar.add("Bool ::= `?%1$s` %2$s `?%1$s`".formatted(sort, comparison));
      }
    }
    return grammar;
  }
}
