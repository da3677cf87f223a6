// deno-lint-ignore-file no-import-prefix
// What the tests of Markdown share. The spec is CC-BY-SA, so it is installed and never copied here.

import spec from "npm:commonmark-spec@0.31.2";
import { Markdown } from "../../markdown.ts";
import { Screen, Terminal } from "../../mod.ts";

/** The spec's examples, in which an arrow stands for a tab. */
export const EXAMPLES = spec.tests.map(({ markdown, html, number }) => ({
  number,
  markdown: markdown.replaceAll("→", "\t"),
  html: html.replaceAll("→", "\t"),
}));

/** A seeded source of whole numbers below a limit. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(state / 2 ** 32 * limit);
  };
}

/** Cuts text into chunks, each as long as `size` says. */
export function cut(text, size) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + size()));
  }
  return chunks;
}

/** An ended Markdown that was given these chunks. */
export function ended(chunks, options = {}) {
  const markdown = new Markdown(options);
  for (const chunk of [chunks].flat()) markdown.append(chunk);
  markdown.end();
  return markdown;
}

/** A screen with no streams, which holds a widget. */
export function screenWith(widget, { width = 40, height = 60, ...capabilities } = {}) {
  const screen = new Screen(Terminal.headless({ width, height }, { capabilities }));
  screen.add(widget);
  return screen;
}

/** A screen's rows, without the blank ones at the end. */
export function rowsOf(screen) {
  const text = screen.snapshot().toString().trimEnd();
  return text === "" ? [] : text.split("\n");
}

/** The rows that a whole text shows as. */
export function picture(text, options) {
  return rowsOf(screenWith(ended(text), options));
}
