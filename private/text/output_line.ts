// One line of a command's output, which the command may still draw over.

import type { Style } from "../ansi/style.ts";
import { expandTabs } from "./columns.ts";
import { clusterEnd, scanCluster } from "./graphemes.ts";
import { MAX_CLUSTER, SCAN_LENGTH, SCAN_WIDTH } from "./properties.ts";
import { appendText, type Span, span } from "./styled.ts";

/** A cluster that was written, and the columns that it took. */
export interface Written extends Span {
  readonly column: number;
  readonly width: number;
}

/**
 * Most lines are only ever added to, and stay a list of spans that nobody measures. A line is cut
 * into columns when it is first asked about one.
 */
export class OutputLine {
  /** The line as text; undefined once `#columns` has changed. */
  #spans: Span[] | undefined = [];
  /** Whether `#spans` has been handed out, and so must not change. */
  #shared = false;
  /** The cluster that covers each column. A hole is a blank. */
  #columns: (Written | undefined)[] | undefined;
  /** Every column before this one is blank. */
  #blankUntil = 0;
  #appended = 0;

  /** The code units that {@linkcode append} has added. */
  get appended(): number {
    return this.#appended;
  }

  /** Whether nothing has been written, or all of it erased. */
  get isEmpty(): boolean {
    return (this.#columns?.length ?? this.#appended) === 0;
  }

  /** The columns up to the end of the text. */
  measure(): number {
    return this.#cut().length;
  }

  /** The cluster that covers a column. */
  at(column: number): Written | undefined {
    return this.#cut()[column];
  }

  /** Adds text at the end of a line that has not been cut into columns. */
  append(text: string, style: Style | undefined): void {
    if (this.#shared) this.#spans = this.#spans!.slice();
    this.#shared = false;
    appendText(this.#spans!, text, style);
    this.#appended += text.length;
  }

  /** Writes one cluster over what is at `column`. */
  put(column: number, cluster: string, style: Style | undefined): Written {
    const columns = this.#cut();
    const scan = scanCluster(cluster, 0);
    const width = scan & SCAN_WIDTH;
    const text = scan >> SCAN_LENGTH > MAX_CLUSTER ? shorten(cluster) : cluster;
    const written = { text, style, column, width };
    if (width === 0) return written;
    this.#remove(column);
    this.#remove(column + width - 1);
    for (let x = column; x < column + width; x++) columns[x] = written;
    this.#blankUntil = Math.min(this.#blankUntil, column);
    this.#spans = undefined;
    return written;
  }

  /** Erases from a column to the end. */
  eraseFrom(column: number): void {
    const columns = this.#cut();
    if (column >= columns.length) return;
    this.#remove(column);
    columns.length = column;
    this.#spans = undefined;
  }

  /** Erases from the start up to and including a column. */
  eraseThrough(column: number): void {
    const columns = this.#cut();
    this.#remove(column);
    columns.fill(undefined, this.#blankUntil, column + 1);
    this.#blankUntil = Math.max(this.#blankUntil, column + 1);
    this.#spans = undefined;
  }

  /** The line as it shows. It is the same array until the line changes. */
  toSpans(): Span[] {
    this.#spans ??= joinColumns(this.#columns!);
    this.#shared = true;
    return this.#spans;
  }

  /** Blanks every column of the cluster that covers this one. */
  #remove(column: number): void {
    const old = this.#columns![column];
    if (old) this.#columns!.fill(undefined, old.column, old.column + old.width);
  }

  #cut(): (Written | undefined)[] {
    if (this.#columns) return this.#columns;
    this.#columns = [];
    for (const { text, style } of expandTabs(this.#spans!)) {
      let start = 0;
      while (start < text.length) {
        const end = clusterEnd(text, start);
        this.put(this.#columns.length, text.slice(start, end), style);
        start = end;
      }
    }
    return this.#columns;
  }
}

/** As much of a cluster as a window draws. */
function shorten(cluster: string): string {
  return cluster.slice(0, MAX_CLUSTER).replace(/[\ud800-\udbff]$/, "");
}

/** The spans that columns show, without the plain blanks at their end. */
function joinColumns(columns: readonly (Written | undefined)[]): Span[] {
  let end = columns.length;
  while (end > 0 && isPlainBlank(columns[end - 1])) end--;
  const spans: Span[] = [];
  let run = "";
  let style: Style | undefined;
  let column = 0;
  while (column < end) {
    const written = columns[column];
    if (!sameStyle(written?.style, style)) {
      if (run) spans.push(span(run, style));
      run = "";
      style = written?.style;
    }
    run += written?.text ?? " ";
    column += written?.width ?? 1;
  }
  if (run) spans.push(span(run, style));
  return spans;
}

function isPlainBlank(written: Written | undefined): boolean {
  return written === undefined || (written.text === " " && written.style === undefined);
}

function sameStyle(a: Style | undefined, b: Style | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const names = Object.keys({ ...a, ...b }) as (keyof Style)[];
  return names.every((name) => a[name] === b[name]);
}
