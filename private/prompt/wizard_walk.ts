// One way through a wizard's steps: forwards, back to the last question, or out.

import { abortable } from "../common/wait.ts";
import type { StyledText } from "../text/styled.ts";
import type { Draft, Prompt, Setting } from "./definition.ts";
import { messageOf } from "./display.ts";
import type { WizardDisplay } from "./wizard_display.ts";
import { CHOOSERS, questionsOf, type WizardQuestions } from "./wizard_questions.ts";

/** The answers by the names of their steps. */
export type AnswerRecord = Record<string, unknown>;

/** A step that gives an answer, or a note. */
export type Step =
  | { readonly name: string; run(ask: WizardQuestions, answers: AnswerRecord): unknown }
  | { readonly heading: StyledText; text(answers: AnswerRecord): StyledText | undefined };

/** What the display has an entry for. */
interface Passed {
  readonly step: number;
  /** Which question it was. None for a note. */
  readonly key?: string;
  readonly value?: unknown;
}

/** What a step's question rejects with when the user does not answer it. */
class StepLeft extends Error {
  override name = "StepLeft";
  override message = "The user has gone back, or has cancelled the wizard";
}

/** Runs the steps, and remembers what was entered in each. */
export class Walk {
  readonly #steps: readonly Step[];
  readonly #display: WizardDisplay;
  readonly #setting: Setting;
  readonly #passed: Passed[] = [];
  readonly #drafts = new Map<string, Draft>();
  /** What each step before the current one gave. */
  readonly #results: unknown[] = [];
  /** How many questions the current step has asked. */
  #asked = 0;
  #open: Promise<unknown> | undefined;
  /** Set from when the user leaves a step, even if that catches the rejection. */
  #leaving: "back" | "out" | undefined;

  constructor(steps: readonly Step[], display: WizardDisplay, setting: Setting) {
    this.#steps = steps;
    this.#display = display;
    this.#setting = setting;
  }

  /** All the answers; `null` if the user cancels. */
  async run(): Promise<AnswerRecord | null> {
    try {
      while (this.#results.length < this.#steps.length) {
        const result = await this.#runStep().catch((error) => {
          if (!this.#leaving) throw error;
        });
        if (this.#leaving === "out") return null;
        if (this.#leaving === "back") this.#goBack();
        else this.#results.push(result);
      }
      return this.#answers();
    } finally {
      this.#leaving = "out";
    }
  }

  #answers(): AnswerRecord {
    return Object.fromEntries(this.#results.flatMap((result, index) => {
      const step = this.#steps[index];
      return "name" in step ? [[step.name, result]] : [];
    }));
  }

  async #runStep(): Promise<unknown> {
    const { signal } = this.#setting;
    const index = this.#results.length;
    const step = this.#steps[index];
    signal?.throwIfAborted();
    if ("name" in step) {
      this.#asked = 0;
      const ask = questionsOf((...question) => this.#put(...question), this.#setting);
      try {
        return await abortable(Promise.resolve(step.run(ask, this.#answers())), signal);
      } finally {
        await this.#open?.catch(() => {}); // it must be off the screen before anything else is on
      }
    }
    const text = step.text(this.#answers());
    if (text === undefined) return undefined;
    this.#passed.push({ step: index });
    return await this.#display.note(step.heading, messageOf(text));
  }

  /** The step of the last question runs again. Its questions before that one answer themselves. */
  #goBack(): void {
    const last = this.#passed.findLastIndex(({ key }) => key !== undefined);
    this.#results.length = this.#passed[last].step;
    this.#passed.length = last;
    this.#display.keep(last);
    this.#leaving = undefined;
  }

  #leave(way: "back" | "out"): never {
    this.#leaving = way;
    throw new StepLeft();
  }

  async #put<T>(
    kind: string,
    text: StyledText,
    make: (message: StyledText, draft: Draft) => Prompt<T>,
  ): Promise<T> {
    if (this.#leaving) throw new StepLeft();
    if (this.#open) throw new TypeError("Cannot ask two questions at once: await the first");
    const step = this.#results.length;
    const key = `${step} ${this.#asked++} ${kind}`;
    const known = this.#passed.find((passed) => passed.key === key);
    if (known) return known.value as T;

    const heading = messageOf(text);
    const draft = this.#drafts.get(key) ?? {};
    this.#drafts.set(key, draft);
    const prompt = make(this.#display.messageFor(heading, !CHOOSERS.includes(kind)), draft);
    const canGoBack = this.#passed.some(({ key }) => key !== undefined);
    const goBack = canGoBack ? () => this.#leave("back") : undefined;
    const open = this.#display.ask(heading, prompt, goBack);
    this.#open = open;
    const value = await open.finally(() => {
      this.#open = undefined;
    });
    if (value === null) return this.#leave("out");
    this.#passed.push({ step, key, value });
    return value;
  }
}
