// The file behind a text view: loading, saving, and asking for its name.

import { show } from "../../common/arguments.ts";
import { UTF8 } from "../../files/encoding.ts";
import { readTextFile, stampOf, type TextFile, writeTextFile } from "../../files/text_file.ts";
import { AnsiReader } from "../../text/ansi_text.ts";
import { plainText, type StyledText } from "../../text/styled.ts";
import type { Footer } from "../reading/footer.ts";
import type { LineStore } from "./line_store.ts";

/** A file as it was read. */
export interface LoadedFile extends TextFile {
  readonly path: string;
  readonly stamp: string;
}

/** Reads a file. Its stamp is taken first, so that a change during the read counts as one. */
export async function loadFile(path: string, maxLines: number | undefined): Promise<LoadedFile> {
  const stamp = await stampOf(path).catch(() => ""); // reading it gives the better message
  return { ...await readTextFile(path, maxLines), path, stamp };
}

/** Where a store's lines came from, and the form to save them in. */
export class BackingFile {
  readonly #store: LineStore;
  /** The file last loaded or saved, and its stamp at that time. */
  #known: { readonly path: string; readonly stamp: string } | undefined;
  #format = UTF8;
  #lineEnd = "\n";
  /** The text as loaded. While the store has this version, saving that keeps every byte. */
  #original: { readonly text: string; readonly version: number } | undefined;

  constructor(store: LineStore) {
    this.#store = store;
  }

  /** Replaces the lines with a file's. With `colors`, its escape sequences become styles. */
  adopt({ lines, ends, format, path, stamp }: LoadedFile, colors: boolean): void {
    const text = lines.map((line, index) => line + ends[index]).join("");
    const reader = new AnsiReader();
    const hasStyles = colors && text.includes("\x1b");
    const shown: StyledText[] = hasStyles ? lines.map((line) => reader.read(line)) : lines;
    this.#store.reset(shown);
    this.#known = { path, stamp };
    this.#original = { text, version: this.#store.version };
    this.#format = format;
    this.#lineEnd = ends[0] || "\n";
  }

  #text(): string {
    if (this.#original?.version === this.#store.version) return this.#original.text;
    this.#original = undefined;
    return this.#store.all().map((line) => plainText(line) + this.#lineEnd).join("");
  }

  /** Saves the text, with no styles, in the encoding and line ends of the file last loaded. */
  async save(path: string): Promise<void> {
    await writeTextFile(path, this.#text(), this.#format);
    this.#known = { path, stamp: await stampOf(path).catch(() => "") };
  }

  /** What to ask before saving here, if that would destroy something that the user has not seen. */
  async warningFor(path: string): Promise<string | undefined> {
    const stamp = await stampOf(path);
    if (stamp === "") return undefined;
    if (path !== this.#known?.path) return `Replace ${show(path)}? (y/n) `;
    if (stamp === this.#known.stamp) return undefined;
    return `Replace ${show(path)}, which has changed on disk? (y/n) `;
  }
}

/** What the file keys work on. `load` and `save` show their own failures. */
export interface FileTarget {
  load(path: string): Promise<void>;
  save(path: string): Promise<void>;
}

function ignoreFailure(work: Promise<void>): void {
  work.catch(() => {});
}

/** Asks for a name, and loads that file. */
export function askToLoad(footer: Footer, target: FileTarget): void {
  footer.ask("Load: ", (path) => {
    if (path !== "") ignoreFailure(target.load(path));
  });
}

/** Asks for a name and, where there is something to lose, for consent; then saves. */
export function askToSave(footer: Footer, target: FileTarget, file: BackingFile): void {
  function saveAfter(warning: string | undefined, path: string): void {
    if (warning === undefined) return ignoreFailure(target.save(path));
    footer.ask(warning, (reply) => {
      if (/^y/i.test(reply)) ignoreFailure(target.save(path));
    });
  }

  footer.ask("Save as: ", (path) => {
    if (path === "") return;
    file.warningFor(path).then(
      (warning) => saveAfter(warning, path),
      (error: Error) => footer.tell(error.message, true),
    );
  });
}
