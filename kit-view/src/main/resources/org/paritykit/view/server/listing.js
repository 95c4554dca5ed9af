// Shows a text with numbered lines, and marks stretches of it.

const KEYWORDS = /%.*|\b(?:sort|cons|map|var|eqn|glob|act|proc|init|struct|sum|allow|block|comm|hide|rename|delta|tau|forall|exists|lambda|whr|mu|nu|val)\b/g;

class Listing {
  constructor(box) {
    this.box = box;
    this.setText('');
  }

  setText(text) {
    if (text !== this.text) {
      this.text = text;
      this.lines = text.split('\n');
      this.starts = [0, ...d3.cumsum(this.lines, line => line.length + 1)];
      this.isDrawn = false;
    }
  }

  lineOf(offset) {
    return Math.min(this.lines.length, d3.bisectRight(this.starts, offset)) - 1;
  }

  /** Takes a line and a column that count from 1, the column in code points. */
  offsetOf(line, column) {
    const index = Math.min(line, this.lines.length) - 1;
    return this.starts[index] + [...this.lines[index]].slice(0, column - 1).join('').length;
  }

  /** Returns the mark of an error or a warning in this text. */
  markOf(problem) {
    const start = this.offsetOf(problem.line, problem.column);
    const end = Math.max(start + 1, this.offsetOf(problem.endLine, problem.endColumn));
    return {start, end, className: problem.isError ? 'error-place' : 'warning-place', below: problemBox('div', problem)};
  }

  /** Shows the text. A mark has a `start`, an `end`, a `className`, and perhaps elements to go `before` and `below` it. */
  show(marks) {
    if (!this.isDrawn) {
      this.box.replaceChildren();
      this.lines.forEach((_, index) => this.box.append(this.draw(index, [])));
      Object.assign(this, {isDrawn: true, marked: []});
    }
    const byLine = d3.group(marks.flatMap(mark => d3.range(this.lineOf(mark.start), this.lineOf(mark.end - 1) + 1).map(line => ({...mark, line}))), mark => mark.line);
    for (const line of new Set([...this.marked, ...byLine.keys()])) {
      this.box.children[line].replaceWith(this.draw(line, byLine.get(line) ?? []));
    }
    this.marked = [...byLine.keys()];
  }

  draw(index, marks) {
    // The blank at the end has room for the mark of something that is missing there.
    const [start, text] = [this.starts[index], `${this.lines[index]} `];
    const indent = Math.max(0, text.search(/\S/));
    const words = [...text.matchAll(KEYWORDS)].map(match =>
      ({from: match.index, to: match.index + match[0].length, className: match[0].startsWith('%') ? 'comment' : 'keyword'}));
    const stretches = [...words, ...marks.map(mark => ({...mark, from: mark.start < start ? indent : mark.start - start, to: Math.min(text.length, mark.end - start)}))];
    const cuts = d3.sort(new Set([0, text.length, ...stretches.flatMap(({from, to}) => [from, to])]));
    const line = element('div', 'line');
    line.dataset.number = index + 1;
    for (const [from, to] of d3.pairs(cuts)) {
      const classes = stretches.filter(each => each.from <= from && to <= each.to).map(each => each.className);
      line.append(...marks.filter(mark => mark.start === start + from).flatMap(mark => mark.before ?? []));
      line.append(classes.length > 0 ? element('span', classes.join(' '), text.slice(from, to)) : text.slice(from, to));
    }
    line.append(...marks.filter(mark => mark.start >= start).flatMap(mark => mark.below ?? []));
    return line;
  }

  /** Scrolls the box that holds the listing, unless a line is well in sight. */
  reveal(index) {
    const [line, box] = [this.box.children[index], this.box.parentElement];
    if (line && (line.offsetTop < box.scrollTop || line.offsetTop + line.offsetHeight + 30 > box.scrollTop + box.clientHeight)) {
      box.scrollTop = line.offsetTop - box.clientHeight / 3;
    }
  }
}
