// Prompts as widgets, on an inline screen that is as tall as they need.

import { clearScreen, moveCursor } from "../ansi/sequences.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import { Screen } from "../screen/screen.ts";
import type { Connection } from "../terminal/connection.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import { textWidth } from "../text/measure.ts";
import { span, spansOf } from "../text/styled.ts";
import { type Theme, themeFor } from "../theme/theme.ts";
import type { KeyBindings } from "../tree/key_map.ts";
import { AnswerArea } from "./answer_area.ts";
import {
  check,
  type Control,
  InvalidAnswerError,
  type Prompt,
  type Setting,
} from "./definition.ts";
import { Intake } from "./intake.ts";
import { PromptView } from "./prompt_view.ts";

/** What stands around a prompt that is not alone, as a wizard's steps do. */
export interface Surround {
  /** Bindings that come before the control's. */
  keys(control: Control<unknown>): KeyBindings;
  /** Gives the prompt its place or, with none, takes it away. */
  show(view: PromptView | undefined): void;
}

/** A screen that can leave out a frame. */
class SkippingScreen extends Screen {
  skipsFrames = false;

  override refresh(): void {
    if (!this.skipsFrames) super.refresh();
  }
}

/** A screen on a borrowed terminal, on which prompts are run one after another. */
export class PromptScreen {
  readonly screen: SkippingScreen;
  readonly theme: Theme;
  readonly intake: Intake;
  readonly #terminal: Terminal;
  readonly #connection: Connection;

  constructor(terminal: Terminal, { theme }: Setting) {
    this.#terminal = terminal;
    this.#connection = connectionOf(terminal);
    this.screen = new SkippingScreen(terminal, { inline: "fit", theme, accessible: false });
    this.theme = themeFor(this.#connection.capabilities, theme);
    this.intake = new Intake(this.#connection);
  }

  /** Asks one question, and leaves its line. */
  async ask<T>(prompt: Prompt<T>): Promise<T | null> {
    const { screen, theme } = this;
    let value: T | null = null;
    try {
      value = await this.run(prompt);
    } finally {
      const room = Math.max(screen.width >> 1, screen.width - textWidth(prompt.message));
      screen.log([...prompt.message, ...spansOf(prompt.summary(value, theme, room))]);
      this.intake.giveBack();
    }
    if (value !== null) await this.accept(prompt, value);
    return value;
  }

  /** Tells a prompt that its answer stands, and reports what goes wrong with that. */
  async accept<T>(prompt: Prompt<T>, value: T): Promise<void> {
    const { screen, theme } = this;
    await prompt.accepted?.(value).catch((error) => screen.log(span(error.message, theme.error)));
  }

  /** Shows a question until it has an answer that is accepted; `null` if it is cancelled. */
  async run<T>(prompt: Prompt<T>, surround?: Surround): Promise<T | null> {
    const { screen } = this;
    const terminal = this.#terminal;
    const control = prompt.chooser?.(surround !== undefined) ??
      new AnswerArea(prompt, terminal, prompt.typing.mask ?? this.theme.mask);
    const advice = (): string | undefined =>
      prompt.advice?.(String(control.value), { isPerson: true, terminal });
    const view = new PromptView(control, advice, {
      keys: surround?.keys(control),
      beforeEvent: (event) => this.#admits(event),
      // Its last frame would be erased unseen, and after a long paste that is much to lay out.
      onSubmit: () => {
        screen.skipsFrames = prompt.endsAtOnce === true;
      },
    });
    if (surround) surround.show(view);
    else screen.add(view);
    try {
      while (await screen.run(view, { signal: prompt.options.signal })) {
        try {
          return await this.intake.during(acceptedAnswer(control, prompt));
        } catch (error) {
          if (!(error instanceof InvalidAnswerError)) throw error;
          view.refusal = error.message;
        }
      }
      return null;
    } finally {
      screen.skipsFrames = false;
      control.leave();
      if (surround) surround.show(undefined);
      else screen.remove(view);
    }
  }

  #admits(event: TerminalEvent): boolean {
    if (!this.intake.admits(event)) return false;
    if (keyName(event) === "ctrl+l") {
      this.#connection.send(moveCursor(0, 0) + clearScreen());
      this.screen.repaint();
    }
    return true;
  }
}

async function acceptedAnswer<T>(control: Control<T>, prompt: Prompt<T>): Promise<T> {
  return await check(await control.answer(), prompt);
}
