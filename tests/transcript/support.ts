// What the tests of transcripts share.

import { LIVE, Panel } from "../../mod.ts";

/** A program's own live widget. */
export class Tool extends Panel {
  [LIVE] = true;

  finish(text) {
    this[LIVE] = false;
    this.set({ text });
  }
}

/** An answer of every kind of block, and the marks in it, of which each must show exactly once. */
export function markedAnswer(random, blocks) {
  const marks = [];
  const mark = () => {
    marks.push(`w${marks.length}w`);
    return marks.at(-1);
  };
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make);
  const kinds = [
    () => some(25, () => random(5) ? mark() : `**${mark()}**`).join(" "),
    () => `## ${mark()}`,
    () => some(20, () => `- ${some(12, mark).join(" ")}`).join("\n"),
    () => ["```js", ...some(30, () => `let ${mark()} = 1;`), "```"].join("\n"),
    () => ["|a|b|", "|-|-|", ...some(20, () => `|${mark()}|${mark()}|`)].join("\n"),
    () => `> ${some(15, mark).join(" ")}`,
  ];
  const text = Array.from({ length: blocks }, () => kinds[random(kinds.length)]()).join("\n\n");
  return { text, marks };
}

/** The marks in a terminal's rows, which may have been wrapped anywhere. */
export function marksIn(rows) {
  return rows.join("").match(/w\d+w/g) ?? [];
}

/** Has a text view read a stream. Each step resolves once the view has taken it in. */
export function writerTo(view) {
  const { readable, writable } = new TextEncoderStream();
  const writer = writable.getWriter();
  const reading = view.read(readable);
  return {
    write: (text) => writer.write(text).then(() => new Promise((done) => setTimeout(done))),
    end: () => writer.close().then(() => reading),
  };
}
