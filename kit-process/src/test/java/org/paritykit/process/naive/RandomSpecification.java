package org.paritykit.process.naive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A small specification, the same for each seed, in which any form may stand inside any other. */
public final class RandomSpecification {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e");
  private static final int PROCESSES = 4;

  final List<Proc> bodies = new ArrayList<>();
  final Proc initial;
  private final SplittableRandom random;

  /** Of a hundred expressions, how many have operators or run in parallel. */
  private final int nesting;

  /** Whether most processes talk over {@code a | b -> c}, so that sums find their partners. */
  private final boolean isProtocol;

  /** The variables in scope, and the first process that may be called before any action. */
  private record Scene(List<String> variables, int firstCallable) {
    Scene with(String variable) {
      return new Scene(
          ImmutableList.<String>builder().addAll(variables).add(variable).build(), firstCallable);
    }

    Scene afterAction() {
      return new Scene(variables, 0);
    }
  }

  public RandomSpecification(long seed) {
    random = new SplittableRandom(seed);
    nesting = pick(List.of(0, 8, 25));
    isProtocol = chance(60);
    for (int process = 0; process < PROCESSES; process++) {
      bodies.add(process(1 + random.nextInt(3), new Scene(Proc.Jump.PARAMETERS, process + 1)));
    }
    Scene outside = new Scene(List.of(), 0);
    initial = isProtocol || chance(50) ? network(1, outside, isProtocol) : process(3, outside);
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private Proc process(int depth, Scene scene) {
    if (depth <= 0) {
      if (scene.firstCallable < PROCESSES && chance(60)) {
        return call(scene);
      }
      return chance(5) ? Proc.Idle.DELTA : action(scene);
    }
    if (chance(nesting)) {
      return chance(50) ? network(depth, scene, false) : anyOperator(process(depth - 1, scene));
    }
    return switch (random.nextInt(9)) {
      case 0, 1 -> new Proc.Joined(process(depth - 1, scene), "+", process(depth - 1, scene));
      case 2 ->
          new Proc.Joined(process(depth - 1, scene), ".", process(depth - 1, scene.afterAction()));
      case 3 ->
          new Proc.Guard(
              condition(scene),
              process(depth - 1, scene),
              chance(30) ? Proc.Idle.DELTA : process(depth - 1, scene));
      case 4, 5 -> sum(depth, scene);
      default -> new Proc.Joined(action(scene), ".", process(depth - 1, scene.afterAction()));
    };
  }

  private Proc sum(int depth, Scene outer) {
    String name = pick(List.of("n", "m", "x"));
    Scene scene = outer.with(name);
    Datum variable = new Datum.Named(name);
    if (chance(isProtocol ? 30 : 85)) {
      Datum bound =
          Datum.Infix.of(
              variable,
              pick(List.of("<", "==")),
              number(new Scene(outer.variables.stream().filter(v -> !v.equals(name)).toList(), 0)));
      Datum condition = chance(70) ? bound : Datum.Infix.of(condition(scene), "&&", bound);
      return new Proc.SumOverNat(
          name, new Proc.Guard(condition, process(depth - 1, scene), Proc.Idle.DELTA));
    }
    if (chance(25)) {
      return new Proc.SumOverNat(name, process(depth - 1, scene));
    }
    Datum taken = chance(85) ? variable : Datum.Infix.of(variable, "+", literal(1));
    Proc receive =
        new Proc.Atoms(List.of(new Proc.Atom(isProtocol ? "a" : pick(NAMES), List.of(taken))));
    Proc body = new Proc.Joined(receive, ".", process(depth - 1, scene.afterAction()));
    return new Proc.SumOverNat(
        name, chance(75) ? body : new Proc.Guard(condition(scene), body, Proc.Idle.DELTA));
  }

  private Proc call(Scene scene) {
    List<Datum> arguments = new ArrayList<>();
    for (String parameter : Proc.Jump.PARAMETERS) {
      boolean keeps = scene.variables.contains(parameter) && chance(50);
      arguments.add(keeps ? new Datum.Named(parameter) : number(scene));
    }
    return new Proc.Jump(random.nextInt(scene.firstCallable, PROCESSES), arguments, chance(50));
  }

  private Proc action(Scene scene) {
    List<Proc.Atom> atoms = new ArrayList<>();
    for (int count = pick(List.of(0, 1, 1, 1, 1, 1, 1, 1, 2, 2)); count > 0; count--) {
      if (isProtocol && chance(50)) {
        atoms.add(new Proc.Atom("b", List.of(number(scene))));
      } else {
        atoms.add(
            new Proc.Atom(
                pick(NAMES),
                chance(55) ? List.of() : List.of(chance(80) ? number(scene) : condition(scene))));
      }
    }
    return new Proc.Atoms(atoms);
  }

  private static Datum literal(int value) {
    return new Datum.Literal(value, false);
  }

  private Datum number(Scene scene) {
    if (scene.variables.isEmpty() || chance(30)) {
      return literal(random.nextInt(3));
    }
    Datum variable = new Datum.Named(pick(scene.variables));
    return chance(70)
        ? variable
        : Datum.Infix.of(Datum.Infix.of(variable, "+", literal(1)), "mod", literal(3));
  }

  private Datum condition(Scene scene) {
    return chance(20)
        ? Datum.Infix.of(condition(scene), pick(List.of("&&", "||")), condition(scene))
        : Datum.Infix.of(number(scene), pick(List.of("<", "==", "!=", "!=")), number(scene));
  }

  private Proc network(int depth, Scene scene, boolean isClosed) {
    Proc network = process(depth - 1, scene);
    for (int more = pick(List.of(1, 1, 1, 2, 2, 3)); more > 0; more--) {
      Proc part = process(depth - 1, scene);
      network =
          new Proc.Joined(
              chance(10) ? anyOperator(network) : network,
              "||",
              chance(15) ? anyOperator(part) : part);
    }
    if (isClosed || (isProtocol && chance(50))) {
      List<String> partners =
          pick(
              List.of(
                  List.of("a", "b"),
                  List.of("a", "b"),
                  List.of("a", "a", "b"),
                  List.of("a", "b", "d")));
      network = new Proc.Wrapped("comm", List.of(new Proc.Clause(partners, "c")), network);
      network = chance(25) ? anyOperator(network) : network;
      if (isClosed) {
        network =
            chance(50)
                ? operator("allow", network, NAMES.subList(1, 5))
                : new Proc.Wrapped("block", List.of(new Proc.Clause(List.of("a"), "")), network);
      }
    }
    for (int count = random.nextInt(isProtocol ? 2 : 4); count > 0; count--) {
      network = anyOperator(network);
    }
    return network;
  }

  private Proc anyOperator(Proc body) {
    return operator(pick(List.of("allow", "block", "hide", "rename", "comm", "comm")), body, NAMES);
  }

  private Proc operator(String keyword, Proc body, List<String> names) {
    List<Proc.Clause> clauses = new ArrayList<>();
    if (keyword.equals("allow")) {
      names.stream()
          .filter(name -> chance(80))
          .forEach(name -> clauses.add(new Proc.Clause(List.of(name), "")));
      for (int count = random.nextInt(5); count > 0; count--) {
        clauses.add(new Proc.Clause(several(names), ""));
      }
      return new Proc.Wrapped(keyword, clauses, body);
    }
    List<String> free = new ArrayList<>(names);
    for (int count = 1 + random.nextInt(2); count > 0 && !free.isEmpty(); count--) {
      boolean isComm = keyword.equals("comm");
      List<String> left = isComm ? several(free) : List.of(pick(free));
      String result = isComm ? pick(free) : (keyword.equals("rename") ? pick(names) : "");
      clauses.add(new Proc.Clause(left, result));
      free.removeAll(left);
      free.removeIf(name -> isComm && name.equals(result));
    }
    return new Proc.Wrapped(keyword, clauses, body);
  }

  private List<String> several(List<String> names) {
    return Stream.generate(() -> pick(names)).limit(chance(75) ? 2 : 3).sorted().toList();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String sorts : List.of("", ": Nat", ": Bool")) {
      text.append("act ").append(String.join(", ", NAMES)).append(sorts).append(";\n");
    }
    for (int process = 0; process < PROCESSES; process++) {
      text.append("proc P" + process + "(x, y: Nat) = " + bodies.get(process) + ";\n");
    }
    return text + "init " + initial + ";\n";
  }
}
