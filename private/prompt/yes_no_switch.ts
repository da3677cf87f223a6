// A wizard's yes or no: two words side by side, of which one is marked.

import type { Point, Size } from "../common/geometry.ts";
import { flow } from "../editor/flow.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { align, textWidth } from "../text/measure.ts";
import { type Span, span, type StyledText } from "../text/styled.ts";
import { Widget } from "../tree/widget.ts";
import type { Control, Draft } from "./definition.ts";
import { meanings, type YesNoOptions } from "./questions.ts";

/** Arrows move the mark, and so does typing the start of a word. */
export class YesNoSwitch extends Widget<boolean> implements Control<boolean> {
  value: boolean;
  readonly #message: StyledText;
  readonly #words: YesNoOptions;
  readonly #draft: Draft;
  #typed = "";

  constructor(message: StyledText, words: YesNoOptions, draft: Draft) {
    super({});
    this.value = draft.isYes ?? words.default ?? true;
    this.#message = message;
    this.#words = words;
    this.#draft = draft;
    const flip = (): void => {
      this.value = !this.value;
      this.#typed = "";
    };
    const arrow = { run: flip, help: "switch" };
    this.set({ keys: { left: arrow, right: arrow, up: flip, down: flip, tab: flip } });
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type !== "key") return false;
    if (event.name === "ctrl+d") this.cancel();
    if (event.text === "") return false;
    const goesOn = meanings(this.#typed + event.text, this.#words).length > 0;
    this.#typed = goesOn ? this.#typed + event.text : event.text;
    const meant = meanings(this.#typed, this.#words);
    if (meant.length !== 1) return true;
    this.value = meant[0];
    if (this.#words.immediate) this.submit();
    return true;
  }

  #word(isYes: boolean): Span {
    const { pointer, accent, muted } = this.theme;
    const { yes = "yes", no = "no" } = this.#words;
    const isMarked = isYes === this.value;
    const mark = align(isMarked ? pointer : "", textWidth(pointer) + 1);
    return span(`${mark}${isYes ? yes : no}  `, isMarked ? { ...accent, bold: true } : muted);
  }

  protected override fit({ width }: Size): Size {
    return { width, height: flow(this.#message, 0, Math.max(1, width)).rows.length + 1 };
  }

  protected draw(content: Window): Point {
    const { rows } = flow(this.#message, 0, content.width);
    const y = content.height - 1;
    rows.slice(0, y).forEach((row, index) => content.print(0, index, row));
    const middle = content.print(0, y, this.#word(true));
    content.print(middle, y, this.#word(false));
    return { x: this.value ? 0 : middle, y };
  }

  answer(): boolean {
    return this.value;
  }

  leave(): void {
    this.#draft.isYes = this.value;
  }
}
