// A series of questions with one title, in which the user can go back.

import { invalid } from "../common/arguments.ts";
import type { StyledText } from "../text/styled.ts";
import { isDrawn, withLines, withPromptScreen } from "./ask.ts";
import { InterruptError, type PromptOptions } from "./definition.ts";
import { messageOf } from "./display.ts";
import type { WizardDisplay } from "./wizard_display.ts";
import type { WizardQuestions } from "./wizard_questions.ts";
import type { Step } from "./wizard_walk.ts";

/** Options of {@linkcode Wizard.run}. */
export interface WizardOptions<Answers> extends Omit<PromptOptions<never>, "default" | "validate"> {
  /** The last line. Default `"Done"`. */
  closing?: StyledText | ((answers: Answers) => StyledText);
  /** The last line if the user cancels. Default `"Cancelled"`. */
  cancelled?: StyledText;
}

type Parts = typeof import("./wizard_display.ts") & typeof import("./wizard_walk.ts");

/** Other scripts start sooner without these. Hold the terminal meanwhile, or keys would be echoed. */
async function loadParts(): Promise<Parts> {
  const displays = await import("./wizard_display.ts");
  const walk = await import("./wizard_walk.ts");
  return { ...displays, ...walk };
}

/**
 * Steps that are asked in order, each with the answers so far. Shift+Tab goes back, with all that
 * was entered kept, and Escape cancels. A step runs again when the user comes back to it, so act on
 * the answers after {@linkcode run}.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyEvent, Terminal, Wizard } from "./mod.ts";
 *
 * const wizard = new Wizard("New server")
 *   .step("secure", (ask) => ask.readYesNo("Use TLS?"))
 *   .step("port", (ask, { secure }) => ask.readNumber("Port", { default: secure ? 443 : 80 }));
 *
 * const terminal = Terminal.headless({ width: 60, height: 20 });
 * for (const key of ["y", "enter", "shift+tab", "n", "enter", "enter"]) terminal.post(keyEvent(key));
 * assertEquals(await wizard.run({ terminal }), { secure: false, port: 80 });
 * ```
 */
export class Wizard<Answers extends object = Record<never, never>> {
  readonly #title: StyledText;
  #steps: readonly Step[] = [];

  /** Makes a wizard with no steps. */
  constructor(title: StyledText) {
    this.#title = messageOf(title);
  }

  #with<More extends object>(step: Step): Wizard<More> {
    const wizard = new Wizard<More>(this.#title);
    wizard.#steps = [...this.#steps, step];
    return wizard;
  }

  /**
   * Gives a wizard with one more step, whose answer is what `run` returns. It may ask any number of
   * questions, one at a time. If it asks none, going back passes over it.
   */
  step<Name extends string, Result>(
    name: Name,
    run: (ask: WizardQuestions, answers: Answers) => Result,
  ): Wizard<Answers & Record<Name, Awaited<Result>>> {
    const isTaken = this.#steps.some((step) => "name" in step && step.name === name);
    if (typeof name !== "string" || isTaken) invalid("name", name, "one that no other step has");
    if (typeof run !== "function") invalid("step", run, "a function");
    return this.#with({ name, run: (ask, answers) => run(ask, answers as Answers) });
  }

  /** Gives a wizard that shows a note at this point, unless its function returns `undefined`. */
  note(
    heading: StyledText,
    text: StyledText | ((answers: Answers) => StyledText | undefined),
  ): Wizard<Answers> {
    return this.#with({
      heading: messageOf(heading),
      text: (answers) => typeof text === "function" ? text(answers as Answers) : text,
    });
  }

  /** Asks, and gives the answers by their steps' names; `null` if it is cancelled or the input ends. */
  async run(options: WizardOptions<Answers> = {}): Promise<Answers | null> {
    options.signal?.throwIfAborted();
    if (options.terminal?.closed) return null;
    if (isDrawn(options)) {
      return await withPromptScreen(options, false, async (screen) => {
        const { DrawnWizard, Walk } = await loadParts();
        return await this.#walk(Walk, new DrawnWizard(screen, this.#title), options);
      });
    }
    const { PlainWizard, Walk } = await withLines(options, false, loadParts);
    const display = new PlainWizard(options);
    await display.open(this.#title);
    return await this.#walk(Walk, display, options);
  }

  async #walk(
    Walk: Parts["Walk"],
    display: WizardDisplay,
    options: WizardOptions<Answers>,
  ): Promise<Answers | null> {
    const { closing = "Done", cancelled = "Cancelled", ...setting } = options;
    let last = cancelled;
    let isFinished = false;
    try {
      const answers = await new Walk(this.#steps, display, setting).run() as Answers | null;
      if (answers) last = typeof closing === "function" ? closing(answers) : closing;
      isFinished = answers !== null;
      return answers;
    } catch (error) {
      const isCalledOff = error instanceof InterruptError || options.signal?.aborted;
      if (!isCalledOff) last = "Failed";
      throw error;
    } finally {
      await display.close(messageOf(last), isFinished);
    }
  }
}
