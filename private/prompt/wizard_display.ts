// The two ways in which a wizard is shown: drawn on one screen, or as one line after another.

import { wrap } from "../text/measure.ts";
import { plainText, span, type StyledText } from "../text/styled.ts";
import type { KeyBindings } from "../tree/key_map.ts";
import { ask, withLines } from "./ask.ts";
import { BACK } from "./by_lines.ts";
import type { Control, Prompt, Setting } from "./definition.ts";
import type { PromptScreen } from "./drawn.ts";
import { type Entry, MARGIN, WizardView } from "./wizard_view.ts";

/** What shows a wizard. It keeps an entry for each question that is answered, and each note. */
export interface WizardDisplay {
  /** The message of a question, which may be one that is typed into. */
  messageFor(heading: StyledText, isTyped: boolean): StyledText;
  ask<T>(heading: StyledText, prompt: Prompt<T>, goBack?: () => never): Promise<T | null>;
  note(heading: StyledText, text: StyledText): Promise<void> | void;
  /** Takes back all but the first `count` entries. */
  keep(count: number): void;
  close(closing: StyledText, isFinished: boolean): Promise<void> | void;
}

/** A step that takes longer than this to ask shows the last answer meanwhile. */
const QUICK_STEP_MS = 20;

/** The steps stay in the live view, so that going back can take them away. */
export class DrawnWizard implements WizardDisplay {
  readonly #screen: PromptScreen;
  readonly #view: WizardView;
  readonly #entries: Entry[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(screen: PromptScreen, title: StyledText) {
    this.#screen = screen;
    this.#view = screen.screen.add(new WizardView(title));
    this.#update();
  }

  #update(): void {
    this.#view.setEntries(this.#entries);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#screen.screen.refresh(), QUICK_STEP_MS);
  }

  messageFor(heading: StyledText, isTyped: boolean): StyledText {
    // The editor would break it at the edge, and not between words.
    const rows = wrap(heading, Math.max(1, this.#screen.screen.width - MARGIN - 1));
    const parts = rows.flatMap((row) => [...row, "\n"]);
    return isTyped ? parts : parts.slice(0, -1);
  }

  async ask<T>(heading: StyledText, prompt: Prompt<T>, goBack?: () => never): Promise<T | null> {
    const { screen, theme } = this.#screen;
    const keys = (control: Control<unknown>): KeyBindings => ({
      enter: { run: "enter", help: "next" },
      ...(goBack && { "shift+tab": { run: goBack, help: "back", when: () => !control.hasMenu } }),
      escape: { run: "escape", help: "cancel" },
    });
    clearTimeout(this.#timer);
    let value: T | null = null;
    try {
      value = await this.#screen.run(prompt, {
        keys,
        show: (view) => this.#view.setQuestion(view),
      });
      return value;
    } finally {
      const text = prompt.summary(value, theme, Math.max(1, screen.width - MARGIN));
      this.#entries.push({ state: value === null ? "cancelled" : "answered", heading, text });
      this.#update();
      if (value !== null) await this.#screen.accept(prompt, value);
    }
  }

  note(heading: StyledText, text: StyledText): void {
    this.#entries.push({ state: "note", heading, text });
    this.#update();
  }

  keep(count: number): void {
    this.#entries.length = count;
    this.#update();
  }

  close(closing: StyledText, isFinished: boolean): void {
    const { screen, theme, intake } = this.#screen;
    const last = span(closing, isFinished ? undefined : theme.error);
    const text = this.#view.finalText(last, screen.width);
    clearTimeout(this.#timer);
    screen.remove(this.#view);
    screen.log(text);
    intake.giveBack();
  }
}

/** Each question is a prompt of its own, and nothing is taken back. */
export class PlainWizard implements WizardDisplay {
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  async #print(text: (isPerson: boolean) => string): Promise<void> {
    if (this.#setting.terminal?.closed) return;
    await withLines(this.#setting, false, (lines) => {
      lines.print(text(lines.isPerson));
      return Promise.resolve();
    });
  }

  open(title: StyledText): Promise<void> {
    const advice = `\nAnswer ${BACK} to go back a step.`;
    return this.#print((isPerson) => plainText(title) + (isPerson ? advice : ""));
  }

  messageFor(heading: StyledText): StyledText {
    const text = plainText(heading).trimEnd();
    return /[:?：？]$/.test(text) ? `${text} ` : `${text}: `;
  }

  ask<T>(_heading: StyledText, prompt: Prompt<T>, goBack?: () => never): Promise<T | null> {
    return ask(prompt, goBack);
  }

  note(heading: StyledText, text: StyledText): Promise<void> {
    return this.#print(() => `${plainText(heading)}\n${plainText(text).replace(/^(?=.)/gm, "  ")}`);
  }

  keep(): void {}

  close(closing: StyledText): Promise<void> {
    return this.#print(() => plainText(closing));
  }
}
