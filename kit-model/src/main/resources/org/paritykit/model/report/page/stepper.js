// A list with one current item, which the buttons, the keys and a click move.

/** The text and the name of each button. A play has the same as the page of `paritykit view`. */
const READING = {first: ['«', 'First'], previous: ['‹', 'Previous'], next: ['›', 'Next'], last: ['»', 'Last']};
const PLAYING = {first: ['Reset', 'Reset'], previous: ['Undo', 'Undo'], next: ['Redo', 'Redo']};
const BUTTON_KEYS = {first: 'Home', previous: '←', next: '→', last: 'End'};

class Stepper {
  /** Lists some `li` elements, and calls `show(index)` whenever another becomes current. */
  constructor(title, items, show, buttons = READING) {
    for (const [id, key] of Object.entries(BUTTON_KEYS)) {
      const [text, name] = buttons[id] ?? [];
      Object.assign(byId(id), {hidden: !text, textContent: text, title: `${name} (${key})`, ariaLabel: name});
    }
    byId('position').hidden = buttons === PLAYING;
    this.items = items;
    this.show = show;
    this.index = 0;
    byId('list-title').textContent = title;
    byId('steps').replaceChildren(...items);
    items.forEach((item, index) => item.addEventListener('click', () => this.go(index)));
  }

  go(wanted) {
    const last = this.items.length - 1;
    this.index = Math.max(0, Math.min(last, wanted));
    byId('first').disabled = byId('previous').disabled = this.index <= 0;
    byId('last').disabled = byId('next').disabled = this.index >= last;
    byId('position').textContent = last < 0 ? '' : `${this.index + 1} of ${last + 1}`;
    this.items.forEach((item, index) => item.setAttribute('aria-current', index === this.index));
    if (last >= 0) {
      this.show(this.index);
      this.reveal();
    }
  }

  reveal() {
    if (this.items.length > 0) {
      reveal(byId('steps'), this.items[this.index]);
    }
  }

  move(distance) {
    this.go(this.index + distance);
  }

  /** Goes to the next item, round the end, whose index passes a test. */
  seek(test) {
    const after = this.items.map((_, distance) => (this.index + 1 + distance) % this.items.length);
    this.go(after.find(test) ?? this.index);
  }
}
