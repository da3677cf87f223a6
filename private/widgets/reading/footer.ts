// The row under a reader's text: a question, or a notice.

import type { Point } from "../../common/geometry.ts";
import { killRingOf } from "../../editor/kill_ring.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import { textWidth, truncate } from "../../text/measure.ts";
import { DETACHED } from "../../tree/node.ts";
import { copyText } from "../../tree/services.ts";
import { nodeOf, type Widget } from "../../tree/widget.ts";
import { fieldSettings } from "../text_area/field_pane.ts";
import { connectionFor } from "../text_area/owner.ts";
import { EditorPane } from "../text_area/pane.ts";

interface Question {
  readonly label: string;
  readonly pane: EditorPane;
  answer(text: string): void;
}

/** The columns that are kept for the answer, however long the question is. */
const ANSWER_ROOM = 4;

/** The end of a label, if the whole would leave no room for the answer. */
function shortened(label: string, width: number, ellipsis: string): string {
  const room = Math.max(1, width - ANSWER_ROOM);
  if (textWidth(label) <= room) return label;
  const end = label.slice(label.lastIndexOf("?") + 1);
  const start = truncate(label, room - textWidth(end), { ellipsis });
  return textWidth(end) < room ? start + end : truncate(label, room, { ellipsis });
}

/** Asks and tells on a widget's last row. */
export class Footer {
  readonly #widget: Widget<unknown>;
  #question: Question | undefined;
  #notice: { readonly text: string; readonly failed: boolean } | undefined;

  constructor(widget: Widget<unknown>) {
    this.#widget = widget;
    // V8 would put an arrow function here among its old objects, and so keep all the text alive.
    nodeOf(widget).keepsTypedKey = this.#isAsking.bind(this);
  }

  #isAsking(): boolean {
    return this.#question !== undefined;
  }

  /** 1 while it has something to show, and otherwise 0. */
  get height(): number {
    return this.#question || this.#notice ? 1 : 0;
  }

  /** Takes every key until Enter, which calls `answer`, or Escape. */
  ask(label: string, answer: (text: string) => void): void {
    const node = nodeOf(this.#widget);
    const pane = new EditorPane("", fieldSettings({}, false), {
      size: () => ({ width: node.contentSize.width, height: 1 }),
      theme: () => node.theme,
      kills: () => killRingOf(connectionFor(this.#widget)?.session ?? DETACHED),
      copy: (text) => copyText(this.#widget, text),
      submit(): void {},
      updated(): void {},
    });
    this.#question = { label, pane, answer };
    node.invalidate();
  }

  /** Shows a notice until the next key. */
  tell(text: string, failed: boolean): void {
    this.#notice = { text, failed };
    nodeOf(this.#widget).invalidate();
  }

  dismissNotice(): void {
    this.#notice = undefined;
  }

  /** Whether the event went to a question. */
  respond(event: TerminalEvent): boolean {
    const question = this.#question;
    if (event.type === "key") this.dismissNotice();
    if (!question || (event.type !== "key" && event.type !== "paste")) return false;
    const key = keyName(event);
    if (["enter", "escape", "ctrl+c"].includes(key)) this.#question = undefined;
    else question.pane.respond(event);
    if (key === "enter") question.answer(question.pane.model.text);
    return true;
  }

  /** Draws on a blank row, and returns the cursor's column in it while there is a question. */
  draw(row: Window): Point | undefined {
    const { accent, error, success, ellipsis } = nodeOf(this.#widget).theme;
    if (this.#question) {
      const x = row.print(0, 0, shortened(this.#question.label, row.width, ellipsis), accent);
      const caret = this.#question.pane.draw(row.view({ x }));
      return { x: x + (caret?.x ?? 0), y: 0 };
    }
    if (this.#notice) row.print(0, 0, this.#notice.text, this.#notice.failed ? error : success);
    return undefined;
  }
}
