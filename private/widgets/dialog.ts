// Dialogs: a message over a row of buttons, and the three usual questions.

import { within } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { WaitOptions } from "../common/wait.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import type { Screen } from "../screen/screen.ts";
import { wrap } from "../text/measure.ts";
import { plainText, type StyledText } from "../text/styled.ts";
import type { FrameOptions } from "../tree/decoration.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { ButtonRow } from "./buttons.ts";
import type { TextEntry } from "./fields.ts";
import { Form } from "./form.ts";
import { wrappedSize } from "./panel.ts";
import { MOTIONS, Viewport } from "./viewport.ts";

/** Options of a {@linkcode Dialog}. */
export interface DialogOptions extends WidgetOptions<number> {
  /** Wraps inside the frame. */
  text: StyledText;
  /** Their labels; a label's first letter presses it. Default `["OK"]`. With none, any key submits. */
  buttons?: readonly StyledText[];
  /** The index of the button that starts as current. Default 0. */
  default?: number;
}

const LOOK: FrameOptions = { border: true, shadow: true, padding: 2 };
/** Text is wrapped no wider than this, unless a width is given. */
const READABLE = 60;
const STEPS: Readonly<Record<string, number>> = { left: -1, "shift+tab": -1, right: 1, tab: 1 };

/** A message and buttons. It submits the index of the button pressed. */
export class Dialog extends Widget<number, DialogOptions> {
  readonly #viewport = new Viewport();
  #current: number;

  /** Makes a dialog. */
  constructor(options: DialogOptions) {
    super({ ...LOOK, ...options });
    this.#current = within(
      "default",
      options.default ?? 0,
      0,
      Math.max(0, this.#buttons.length - 1),
    );
  }

  /** The current button's index. */
  get value(): number {
    return this.#current;
  }

  get #buttons(): readonly StyledText[] {
    return this.options.buttons ?? ["OK"];
  }

  /** Fits the text and the buttons. */
  protected override fit(limit: Size): Size {
    const text = wrappedSize(
      this.options.text,
      this.options.width === undefined ? Math.min(limit.width, READABLE) : limit.width,
    );
    return {
      width: Math.max(text.width, new ButtonRow(this.#buttons).width),
      height: text.height + (this.#buttons.length > 0 ? 2 : 0),
    };
  }

  /** Moves among the buttons and presses them. */
  protected override respond(event: TerminalEvent): boolean {
    const buttons = this.#buttons, view = this.#viewport;
    const scrolls = event.type === "key" && /^(page)?(up|down)$/.test(event.name) &&
      view.count > view.height;
    const rows = scrolls
      ? view.step(MOTIONS[event.name])
      : event.type === "mouse"
      ? view.mouse(event)
      : undefined;
    if (rows !== undefined) return view.scrollTo(view.top + rows), true;
    let pressed = new ButtonRow(buttons, this.#current).clicked(event, this.contentSize);
    if (event.type === "key") {
      if (event.name in STEPS && buttons.length > 1) {
        this.#current = (this.#current + STEPS[event.name] + buttons.length) % buttons.length;
        return true;
      }
      const typed = event.text.toLowerCase();
      if (event.name === "space" || buttons.length === 0 && event.name !== "ctrl+c") {
        pressed = this.#current;
      } else if (typed) {
        pressed = buttons.findIndex((label) => plainText(label).toLowerCase().startsWith(typed));
      }
    }
    if (pressed < 0) return false;
    this.#current = pressed;
    this.submit();
    return true;
  }

  /** Draws the text and the buttons. */
  protected draw(content: Window): void {
    const { theme, focused } = this,
      view = this.#viewport,
      height = content.height - Math.min(1, this.#buttons.length);
    let lines = wrap(this.options.text, content.width);
    if (lines.length > height) lines = wrap(this.options.text, content.width - 1);
    view.measure(lines.length, height);
    const text = view.drawBar(content.view({ height }), "right", theme, focused);
    lines.slice(view.top, view.top + height).forEach((line, y) => text.print(0, y, line));
    new ButtonRow(this.#buttons, this.#current).draw(content, theme, focused);
  }
}

/** Options of the ready-made dialogs. */
export interface AskOptions extends FrameOptions, WaitOptions {}

/** Shows a message until it is dismissed. */
export async function messageDialog(
  screen: Screen,
  text: StyledText,
  options: AskOptions = {},
): Promise<void> {
  await screen.run(new Dialog({ ...options, text }), options);
}

/** Asks yes or no. `null` if it is cancelled. */
export async function yesNoDialog(
  screen: Screen,
  text: StyledText,
  options: AskOptions & { default?: boolean } = {},
): Promise<boolean | null> {
  const dialog = new Dialog({
    ...options,
    text,
    buttons: ["Yes", "No"],
    default: options.default === false ? 1 : 0,
  });
  const button = await screen.run(dialog, options);
  return button === null ? null : button === 0;
}

/** Asks for text or a password. `null` if it is cancelled. */
export async function inputDialog(
  screen: Screen,
  label: StyledText,
  options: AskOptions & TextEntry = {},
): Promise<string | null> {
  const form = new Form({
    ...LOOK,
    padding: 0,
    ...options,
    validate: undefined,
    fields: [{ ...options, name: "text", label }],
    buttons: [{ label: "OK" }, { label: "Cancel", action: "cancel" }],
  });
  return (await screen.run(form, options))?.text ?? null;
}
