/**
 * Markdown, whole or as it streams in, and highlighted code. This is the only module with
 * dependencies, and `mod.ts` does not load it.
 *
 * ```ts
 * import { highlight, Markdown } from "./markdown.ts";
 * import { renderText, toAnsi } from "./mod.ts";
 *
 * const notes = new Markdown({ text: "# Tea\n\n- [x] Boil *fresh* water\n- [ ] Pour" });
 * notes.end();
 * console.log(renderText(notes));
 * console.log(toAnsi(highlight("brew(3);", "js")));
 * ```
 *
 * @module
 */

export type { CodeStream, Grammar } from "./private/markdown/grammar.ts";
export { defineLanguage, highlight } from "./private/markdown/highlight.ts";
export { Markdown, type MarkdownOptions } from "./private/markdown/markdown.ts";
