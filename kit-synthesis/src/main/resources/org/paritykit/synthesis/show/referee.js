// Judges a play against guarantees in LTL: by the steps so far, and as if a loop in it went on for ever.

/** Truth values in their order, so that "and" is the least of two and "or" the greatest. */
const [FAILS, IS_OPEN, HOLDS] = [0, 1, 2];

/**
 * Returns for each part of a formula its truth value at the first step.
 * A part is an operator, and then its signal or the places of its operands. Each letter is the set of the signals
 * that are on in a step. The steps from `loopStart` on repeat; without it, what follows is not known.
 */
function evaluate(parts, letters, loopStart) {
  const rows = [];
  const each = value => letters.map((_, step) => value(step));

  /** Solves value(step) = rule(step, value(step + 1)). On a loop, a first round finds the value at its start. */
  function fixpoint(initial, rule) {
    const row = [];
    let next = loopStart === undefined ? IS_OPEN : initial;
    for (let round = loopStart === undefined ? 1 : 0; round < 2; round++) {
      for (let step = letters.length - 1; step >= (round === 0 ? loopStart : 0); step--) {
        next = row[step] = rule(step, next);
      }
    }
    return row;
  }

  for (const [operator, ...operands] of parts) {
    const [left, right] = operands.map(operand => rows[operand]);
    const until = (step, next) => Math.max(right[step], Math.min(left[step], next));
    const release = (step, next) => Math.min(right[step], Math.max(left[step], next));
    const iff = step => left[step] === IS_OPEN || right[step] === IS_OPEN ? IS_OPEN : left[step] === right[step] ? HOLDS : FAILS;
    rows.push({
      TRUE: () => each(() => HOLDS),
      FALSE: () => each(() => FAILS),
      ATOM: () => each(step => letters[step].has(operands[0]) ? HOLDS : FAILS),
      NOT: () => each(step => HOLDS - left[step]),
      AND: () => each(step => Math.min(...operands.map(operand => rows[operand][step]))),
      OR: () => each(step => Math.max(...operands.map(operand => rows[operand][step]))),
      IMPLIES: () => each(step => Math.max(HOLDS - left[step], right[step])),
      IFF: () => each(iff),
      XOR: () => each(step => HOLDS - iff(step)),
      NEXT: () => each(step => left[step + 1] ?? left[loopStart] ?? IS_OPEN),
      EVENTUALLY: () => fixpoint(FAILS, (step, next) => Math.max(left[step], next)),
      ALWAYS: () => fixpoint(HOLDS, (step, next) => Math.min(left[step], next)),
      UNTIL: () => fixpoint(FAILS, until),
      WEAK_UNTIL: () => fixpoint(HOLDS, until),
      RELEASE: () => fixpoint(HOLDS, release),
      STRONG_RELEASE: () => fixpoint(FAILS, release),
    }[operator]());
  }
  return rows.map(row => row[0]);
}

/**
 * Judges the last of some steps, each with its `letter` and the `latches` of the environment after it.
 * Returns the guarantees that are `broken` whatever follows; or else, if the environment is back in an earlier state,
 * the step at which that `loop` starts and the guarantees that repeating it breaks; or else nothing.
 */
function judge(parts, guarantees, steps) {
  const letters = steps.map(step => step.letter);
  const failing = values => guarantees.filter(({part}) => values[part] === FAILS);
  const broken = failing(evaluate(parts, letters));
  if (broken.length > 0) {
    return {broken};
  }
  const states = ['', ...steps.map(step => step.latches.join())];
  const loopStart = states.slice(0, -1).lastIndexOf(states.at(-1));
  return loopStart < 0 ? undefined : {loop: loopStart + 1, broken: failing(evaluate(parts, letters, loopStart))};
}

