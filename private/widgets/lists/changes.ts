// Changing a widget: refusing whole, and telling of a new value once.

import { Fingerprint } from "../../tree/fingerprint.ts";
import { track } from "../../tree/services.ts";
import type { Widget } from "../../tree/widget.ts";
import type { RowListOptions } from "./row_pane.ts";

/** Sets options and then runs `load`. If that throws, the options are put back. */
export function setAndLoad<Options extends object>(
  old: Options,
  changes: Partial<Options>,
  set: (changes: Partial<Options>) => void,
  load: () => void,
): void {
  set(changes);
  try {
    load();
  } catch (error) {
    const names = Object.keys(changes) as (keyof Options)[];
    set(Object.fromEntries(names.map((name) => [name, old[name]])) as Partial<Options>);
    throw error;
  }
}

/** Calls a widget's `onChange` when what stands for its value differs from the last time. */
export class ChangeNotifier {
  readonly #widget: Widget<unknown, RowListOptions<unknown>>;
  readonly #describe: (print: Fingerprint) => unknown;
  readonly #print = new Fingerprint();

  /** Takes the value as it is now for the first one. */
  constructor(
    widget: Widget<unknown, RowListOptions<unknown>>,
    describe: (print: Fingerprint) => unknown,
  ) {
    this.#widget = widget;
    this.#describe = describe;
    this.#hasChanged();
  }

  #hasChanged(): boolean {
    this.#describe(this.#print);
    return this.#print.changed();
  }

  /** Call it after anything that may have changed the value. */
  check(): void {
    const widget = this.#widget;
    if (this.#hasChanged()) track(widget, widget.options.onChange?.(widget.value));
  }
}
