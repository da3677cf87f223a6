// What the editor should do, written as plainly as can be: on one string, with copies for undo.

const segmenter = new Intl.Segmenter();
const isWord = (cluster) => /^[\p{L}\p{N}_]/u.test(cluster);
const isNotSpace = (cluster) => /^\S/.test(cluster);
const clusters = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

export class PlainEditor {
  #done = [];
  #undone = [];
  #kills = [];
  #run;
  #lastRun;

  constructor(text) {
    this.text = text;
    this.cursor = text.length;
    this.anchor = text.length;
  }

  get selection() {
    const [start, end] = [this.cursor, this.anchor].sort((a, b) => a - b);
    return start === end ? undefined : { start, end };
  }

  get #state() {
    return { text: this.text, cursor: this.cursor, anchor: this.anchor };
  }

  #skip(list, test) {
    const first = list.findIndex(test);
    const after = first < 0 ? -1 : list.findIndex((cluster, at) => at > first && !test(cluster));
    return (after < 0 ? list : list.slice(0, after)).join("").length;
  }

  #target(motion) {
    const { text, cursor } = this;
    const before = clusters(text.slice(0, cursor)).reverse();
    const after = clusters(text.slice(cursor));
    switch (motion) {
      case "left":
        return cursor - (before[0]?.length ?? 0);
      case "right":
        return cursor + (after[0]?.length ?? 0);
      case "ctrl+left":
        return cursor - this.#skip(before, isWord);
      case "ctrl+right":
        return cursor + this.#skip(after, isWord);
      case "space":
        return cursor - this.#skip(before, isNotSpace);
      case "home":
        return text.slice(0, cursor).lastIndexOf("\n") + 1;
      case "end":
        return `${text}\n`.indexOf("\n", cursor);
      case "ctrl+home":
        return 0;
      case "ctrl+end":
        return text.length;
    }
    throw new Error(`No such motion: ${motion}`);
  }

  #replace({ start, end }, inserted, joins = false) {
    if (start === end && inserted === "") return;
    const before = joins ? this.#done.pop().before : this.#state;
    this.text = this.text.slice(0, start) + inserted + this.text.slice(end);
    this.cursor = start + inserted.length;
    this.anchor = this.cursor;
    this.#done.push({ before, after: this.#state });
    this.#undone = [];
  }

  #reach(index = this.cursor) {
    const [start, end] = [this.cursor, index].sort((a, b) => a - b);
    return this.selection ?? { start, end };
  }

  #kill(index) {
    const range = this.#reach(index);
    const cut = this.text.slice(range.start, range.end);
    const joins = this.#lastRun === "killing";
    if (cut === "" && !joins) return;
    const old = joins ? this.#kills.pop() : "";
    this.#kills.push(index < this.cursor ? cut + old : old + cut);
    if (!this.selection) this.#run = "killing";
    this.#replace(range, "");
  }

  #travel(from, to, side) {
    if (from.length === 0) return;
    to.push(from.pop());
    Object.assign(this, to.at(-1)[side]);
  }

  /** Takes a key's name, or `{ type: "paste", text }`. */
  press(key) {
    this.#lastRun = this.#run;
    this.#run = undefined;
    if (key.type === "paste") return this.#replace(this.#reach(), key.text);
    if (key === "space") return this.#replace(this.#reach(), " ", this.#lastRun === "typing");
    if ([...key].length === 1) {
      this.#run = "typing";
      return this.#replace(this.#reach(), key, this.#lastRun === "typing");
    }
    switch (key) {
      case "enter":
        return this.#replace(this.#reach(), "\n");
      case "backspace":
        return this.#replace(this.#reach(this.#target("left")), "");
      case "delete":
        return this.#replace(this.#reach(this.#target("right")), "");
      case "ctrl+w":
        return this.#kill(this.#target("space"));
      case "alt+backspace":
        return this.#kill(this.#target("ctrl+left"));
      case "alt+d":
        return this.#kill(this.#target("ctrl+right"));
      case "ctrl+u":
        return this.#kill(this.#target("home"));
      case "ctrl+k":
        return this.#kill(Math.max(this.#target("end"), this.#target("right")));
      case "ctrl+x":
        return this.selection && this.#kill(this.cursor);
      case "ctrl+y":
        return this.#kills.length > 0 && this.#replace(this.#reach(), this.#kills.at(-1));
      case "ctrl+_":
        return this.#travel(this.#done, this.#undone, "before");
      case "alt+z":
        return this.#travel(this.#undone, this.#done, "after");
    }
    const motion = key.replace("shift+", "");
    const side = { left: this.selection?.start, right: this.selection?.end }[key];
    this.cursor = side ?? this.#target(motion);
    if (motion === key) this.anchor = this.cursor;
  }
}
