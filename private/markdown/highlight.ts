// deno-lint-ignore-file no-import-prefix
// Colours for code, a line at a time.

import { StringStream } from "npm:@codemirror/streamparser@6.0.0";
import type { Style } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import { type Span, span, type StyledText } from "../text/styled.ts";
import type { Grammar } from "./grammar.ts";
import { LANGUAGES } from "./languages.ts";
import { colorLine, Recolorer } from "./recolor.ts";
import { tokenStyle } from "./styles.ts";

/** A longer line stays plain: some grammars take time that grows with the square of its length. */
const MAX_LINE = 1000;
/** How often a grammar may give a token of no length, as some do to change their state. */
const MAX_STALLS = 10;
/** The most code units that {@linkcode highlight} keeps for its next call. */
const MAX_REMEMBERED = 200_000;
/** A state with a longer stack is given up, since each copy of the state copies the stack. */
const MAX_STACK = 500;
/** How far into two states they are compared. Deeper ones count as different. */
const MAX_STATE_DEPTH = 12;
const INDENT = 2;
const TAB_SIZE = 4;

const grammars = new Map<string, Grammar>(
  LANGUAGES.flatMap(([names, grammar]) => names.split(" ").map((name) => [name, grammar])),
);

/** Colours one line of code after another. */
export class Highlighter {
  readonly #grammar: Grammar | undefined;
  #state: unknown;

  constructor(grammar: Grammar | undefined, state: unknown = grammar?.startState?.(INDENT) ?? {}) {
    this.#grammar = grammar;
    this.#state = state;
  }

  /** One that goes on from the same place. */
  copy(): Highlighter {
    const state = this.#grammar?.copyState?.(this.#state) ?? copyFields(this.#state);
    return new Highlighter(this.#grammar, state);
  }

  /** Whether another would surely colour the lines to come in the same way. */
  agreesWith(other: Highlighter): boolean {
    return alike(this.#state, other.#state, MAX_STATE_DEPTH);
  }

  /** Colours the next line. One that the grammar fails on stays plain, and it starts afresh. */
  next(line: string): Span[] {
    const grammar = this.#grammar;
    if (!grammar || line.length > MAX_LINE) return [span(line)];
    if (isTooDeep(this.#state)) this.#restart();
    try {
      return tokenize(grammar, this.#state, line);
    } catch {
      this.#restart();
      return [span(line)];
    }
  }

  #restart(): void {
    this.#state = new Highlighter(this.#grammar).#state;
  }
}

function isTooDeep(state: unknown): boolean {
  if (!isObject(state)) return false;
  return Object.values(state).some((field) => Array.isArray(field) && field.length > MAX_STACK);
}

function tokenize(grammar: Grammar, state: unknown, line: string): Span[] {
  if (line === "") grammar.blankLine?.(state, INDENT);
  const stream = new StringStream(line, TAB_SIZE, INDENT);
  const spans: Span[] = [];
  let start = 0;
  let style: Style | undefined;
  while (!stream.eol()) {
    stream.start = stream.pos;
    const next = tokenStyle(readToken(grammar, stream, state));
    if (next === style) continue;
    if (stream.start > start) spans.push(span(line.slice(start, stream.start), style));
    start = stream.start;
    style = next;
  }
  spans.push(span(line.slice(start), style));
  return spans;
}

function readToken(grammar: Grammar, stream: StringStream, state: unknown): string | null {
  for (let stalls = 0; stalls < MAX_STALLS; stalls++) {
    const kind = grammar.token(stream, state);
    if (stream.pos > stream.start) return kind;
  }
  throw new Error("The grammar reads nothing");
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function copyFields(state: unknown): unknown {
  if (!isObject(state)) return state;
  const copy = { ...state };
  for (const name in copy) {
    const field = copy[name];
    if (Array.isArray(field)) copy[name] = field.slice();
  }
  return copy;
}

/** Whether two values are the same, or are arrays or records of the same values. */
function alike(first: unknown, second: unknown, depth: number): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second) || depth === 0) return false;
  const isOpaque = first instanceof RegExp || Symbol.toStringTag in first;
  const names = Object.keys(first);
  if (isOpaque || names.length !== Object.keys(second).length) return false;
  return names.every((name) => alike(first[name], second[name], depth - 1));
}

function grammarOf(language: string): Grammar | undefined {
  const name = language.trim().toLowerCase();
  return grammars.get(name) ?? grammars.get(name.slice(name.lastIndexOf(".") + 1));
}

/** A highlighter at the start of some code. For an unknown language it gives plain text. */
export function highlighterFor(language: string): Highlighter {
  return new Highlighter(grammarOf(language));
}

/** The last code of each grammar. An editor asks for nearly the same code after each key. */
const remembered = new WeakMap<Grammar, Recolorer<Highlighter>>();

/**
 * Colours code. The language is a name, an extension or a file's name, in any letter case; code in
 * an unknown one stays plain. The result has exactly the text that was given.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { highlight } from "./markdown.ts";
 * import { TextView, toAnsi } from "./mod.ts";
 *
 * console.log(toAnsi(highlight("const answer = 42;", "ts")));
 *
 * const view = new TextView({ lines: [highlight("def one():\n    return 1", "main.py")] });
 * assertEquals(view.lines.length, 2);
 * ```
 */
export function highlight(code: string, language: string): StyledText {
  if (typeof code !== "string") invalid("code", code, "a string");
  if (typeof language !== "string") invalid("language", language, "a string");
  const grammar = grammarOf(language);
  if (!grammar) return code;
  if (code.length <= MAX_REMEMBERED) {
    const recolorer = remembered.get(grammar) ?? new Recolorer(new Highlighter(grammar));
    remembered.set(grammar, recolorer);
    return recolorer.color(code);
  }
  const highlighter = new Highlighter(grammar);
  const spans: Span[] = [];
  let offset = 0;
  while (offset <= code.length) offset = colorLine(code, offset, highlighter, spans);
  return spans;
}

/**
 * Adds a language, or replaces one, for {@linkcode highlight} and for fenced code in Markdown.
 * Any of CodeMirror's stream parsers will do as a grammar.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { defineLanguage, highlight } from "./markdown.ts";
 * import { Window } from "./mod.ts";
 *
 * defineLanguage(["todo"], {
 *   token(stream) {
 *     if (stream.match(/^#.+/)) return "comment";
 *     stream.next();
 *     return null;
 *   },
 * });
 * const window = new Window({ width: 20, height: 1 });
 * window.print(0, 0, highlight("milk # oat", "todo"));
 * assertEquals(window.cell(5, 0)?.style.italic, true);
 * ```
 */
export function defineLanguage<State>(names: readonly string[], grammar: Grammar<State>): void {
  const areNames = Array.isArray(names) && names.every((name) => typeof name === "string");
  if (!areNames) invalid("names", names, "an array of strings");
  if (typeof grammar?.token !== "function") {
    invalid("grammar", grammar, "an object with a token method");
  }
  for (const name of names) grammars.set(name.toLowerCase(), grammar);
}
