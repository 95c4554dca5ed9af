// All runs that have been walked, as a tree. A visit is the end of one run, and remembers by which
// of its children the user last went on; so there is always one line through the current visit.

class RunTree {
  constructor(initial) {
    this.root = {state: initial, depth: 0, children: [], tree: this};
    this.current = this.root;
    /** All visits, in the order in which they were made. */
    this.visits = [this.root];
  }

  /** Returns the visit that a step leads to from another, and makes it if it is new. */
  child(parent, step) {
    let visit = parent.children.find(each => each.state === step.to && each.step.label === step.label);
    if (!visit) {
      visit = {state: step.to, step, parent, depth: parent.depth + 1, children: [], tree: this};
      parent.children.push(visit);
      this.visits.push(visit);
    }
    return visit;
  }

  /** Adds a run, and returns its end. If it repeats for ever, that knows where the loop starts. */
  add({steps, loopStart}, from = this.root) {
    const end = steps.reduce((visit, step) => this.child(visit, step), from);
    end.loopStart ??= loopStart;
    return end;
  }

  /** Lays the line through a visit. */
  choose(visit) {
    for (let each = visit; each.parent; each = each.parent) {
      each.parent.next = each;
    }
  }

  goTo(visit) {
    this.choose(visit);
    this.current = visit;
  }

  /** Returns the visits of the line, each at its depth. */
  line() {
    const line = [this.root];
    for (let last = this.root; last.children.length > 0; line.push(last)) {
      last = last.next ?? last.children[0];
    }
    return line;
  }

  /** Returns the depths between which the line repeats for ever, if it does. */
  loop() {
    const end = this.line().find(visit => visit.loopStart !== undefined);
    return end && {start: end.loopStart, end: end.depth};
  }

  /** Returns the run to a visit without its states, in the fields that the server takes. */
  traceTo(end) {
    const steps = [];
    for (let visit = end; visit.parent; visit = visit.parent) {
      steps.push(visit.step);
    }
    steps.reverse();
    return {label: steps.map(step => step.label), alternative: steps.map(step => step.alternative), loopStart: end.loopStart};
  }

  /** Returns what it takes to walk the latest branches again. The line is the last of them. */
  toTraces(most) {
    const end = this.line().at(-1);
    const others = this.visits.filter(visit => visit !== end && (visit.children.length === 0 || visit.loopStart !== undefined));
    return {traces: [...others, end].slice(-most).map(visit => this.traceTo(visit)), depth: this.current.depth};
  }
}
