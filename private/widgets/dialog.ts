// A message over a row of buttons.

import { checkCallback, clamp, invalid, within } from "../common/arguments.ts";
import type { Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { plainText, spansOf, type StyledText } from "../text/styled.ts";
import { composeOf, drawParts, passToParts } from "../tree/composite.ts";
import type { FrameOptions } from "../tree/decoration.ts";
import { track } from "../tree/services.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";
import { ButtonBar, ButtonRow } from "./buttons.ts";
import { ScrollView } from "./scroll_view.ts";
import { WrappedText } from "./wrapped_text.ts";

/** Options of a {@linkcode Dialog}. */
export interface DialogOptions extends WidgetOptions<number> {
  /** Wraps inside the border. */
  text: StyledText;
  /** Their labels; a label's first letter presses it. Default `["OK"]`. With none, any key submits. */
  buttons?: readonly StyledText[];
  /** The index of the button that starts as current. Default 0. */
  default?: number;
  /** Called at once when another button becomes the current one. */
  onChange?(current: number): unknown;
}

/** How dialogs look by default. */
export const DIALOG_LOOK: FrameOptions = { border: true, shadow: true, padding: 2 };
/** Text is wrapped no wider than this, unless a width is given. */
const READABLE = 60;
const STEPS: Readonly<Record<string, number>> = { left: -1, "shift+tab": -1, right: 1, tab: 1 };
const SCROLL_KEYS = ["up", "down", "pageup", "pagedown"];
const DEFAULT_BUTTONS = ["OK"];

/** Shows its dialog's text as that is now. */
class Message extends Widget<undefined> {
  readonly value = undefined;
  readonly #text: () => StyledText;
  readonly #wrapped = new WrappedText();

  constructor(text: () => StyledText) {
    super({ focusable: false });
    this.#text = text;
  }

  sizeAt(width: number): Size {
    return this.#wrapped.sizeOf(this.#text(), width);
  }

  protected override fit({ width }: Size): Size {
    return this.sizeAt(width);
  }

  protected draw(content: Window): void {
    this.#wrapped.draw(content, this.#text(), "left");
  }
}

function checkOptions(options: DialogOptions): void {
  const { text, buttons = DEFAULT_BUTTONS } = options;
  spansOf(text);
  checkCallback("onChange", options.onChange);
  if (!Array.isArray(buttons)) invalid("buttons", buttons, "an array of labels");
  buttons.forEach((label) => spansOf(label));
}

/**
 * A message and buttons. It submits the index of the button pressed. Where rows are short it gives
 * up its border, so that the message can still be read.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Dialog } from "./mod.ts";
 *
 * const dialog = new Dialog({ text: "Keep the changes?", buttons: ["Save", "Discard"] });
 * assertEquals(dialog.handle(["right", "enter"]), { status: "submitted", value: 1 });
 * ```
 */
export class Dialog extends Widget<number, DialogOptions> {
  readonly #message = new Message(() => this.options.text);
  readonly #view = new ScrollView({ content: this.#message, focusable: false });
  readonly #bar = new ButtonBar(() => this.#buttons, (index) => this.#press(index));

  /** Makes a dialog. */
  constructor(options: DialogOptions) {
    super({ ...DIALOG_LOOK, ...options });
    checkOptions(options);
    const count = (options.buttons ?? DEFAULT_BUTTONS).length;
    this.#bar.current = within("default", options.default ?? 0, 0, Math.max(0, count - 1));
    nodeOf(this).leastRows = count > 0 ? 2 : 1;
    composeOf(this, [this.#view, this.#bar], (size) => this.#arrange(size));
  }

  /** Changes options. With new `buttons`, the current one keeps its position if it can. */
  override set(changes: Partial<DialogOptions>): void {
    checkOptions({ ...this.options, ...changes });
    const last = Math.max(0, (changes.buttons ?? this.#buttons).length - 1);
    const wanted = within("default", changes.default ?? 0, 0, last);
    super.set(changes);
    if (changes.default !== undefined || this.#bar.current > last) this.#goTo(wanted);
  }

  #goTo(index: number): void {
    if (index === this.#bar.current) return;
    this.#bar.current = index;
    track(this, this.options.onChange?.(index));
  }

  #press(index: number): void {
    this.#goTo(index);
    this.submit();
  }

  /** The current button's index. */
  get value(): number {
    return clamp(this.#bar.current, 0, this.#buttons.length - 1);
  }

  get #buttons(): readonly StyledText[] {
    return this.options.buttons ?? DEFAULT_BUTTONS;
  }

  /** Fits the text and the buttons. */
  protected override fit(limit: Size): Size {
    const isFree = this.options.width === undefined;
    const text = this.#message.sizeAt(isFree ? Math.min(limit.width, READABLE) : limit.width);
    const buttons = new ButtonRow(this.#buttons);
    const isOneRow = limit.height === 0 && nodeOf(this).host.size.height === 1;
    return {
      width: isOneRow ? text.width + 1 + buttons.width : Math.max(text.width, buttons.width),
      height: text.height + (this.#buttons.length > 0 ? 2 : 0),
    };
  }

  /** The buttons are under the text or, in a single row, after it. */
  #arrange({ width, height }: Size): (Rect | undefined)[] {
    if (this.#buttons.length === 0) return [{ x: 0, y: 0, width, height }, undefined];
    if (height > 1) {
      return [{ x: 0, y: 0, width, height: height - 1 }, { x: 0, y: height - 1, width, height: 1 }];
    }
    const x = Math.max(Math.floor(width / 3), width - new ButtonRow(this.#buttons).width);
    return [{ x: 0, y: 0, width: x - 1, height }, { x, y: 0, width: width - x, height }];
  }

  /** Scrolls, moves among the buttons, and presses them. */
  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "mouse") return passToParts(this, event);
    if (event.type !== "key") return false;
    if (
      SCROLL_KEYS.includes(event.name) && this.#message.bounds.height > this.#view.bounds.height
    ) {
      this.#view.handle(event);
      return true;
    }
    const count = this.#buttons.length;
    if (event.name in STEPS && count > 1) {
      this.#goTo((this.value + STEPS[event.name] + count) % count);
      return true;
    }
    const pressed = this.#buttonFor(event);
    if (pressed < 0) return false;
    this.#press(pressed);
    return true;
  }

  #buttonFor({ name, text }: KeyEvent): number {
    const takesAnyKey = this.#buttons.length === 0 && name !== "ctrl+c";
    if (name === "space" || takesAnyKey) return this.value;
    if (text === "") return -1;
    const typed = text.toLowerCase();
    return this.#buttons.findIndex((label) => plainText(label).toLowerCase().startsWith(typed));
  }

  /** Draws the text and the buttons. */
  protected draw(content: Window): void {
    drawParts(this, content);
  }
}
