// Where grapheme clusters and words start and end in a buffer. Each costs what it passes over.

import { clusterEnd, clusterStart, graphemes } from "../text/graphemes.ts";
import { FIRST_COMBINING } from "../text/properties.ts";
import type { TextBuffer, TextRange } from "./buffer.ts";

/** How much text is looked at first. Each further look takes twice as much. */
const FIRST_LOOK = 32;
/** How far back a cluster's start is looked for. */
const LOOK_BACK = 4096;

/** Tells the clusters that make up a word from those between words. */
export type WordTest = (cluster: string) => boolean;

let wordPattern: RegExp | undefined;

/** Whether a cluster is a letter, a digit or an underscore. */
export function isWord(cluster: string): boolean {
  // As a literal, the pattern would be compiled on import.
  wordPattern ??= new RegExp("^[\\p{L}\\p{N}_]", "u");
  return wordPattern.test(cluster);
}

export function isNotSpace(cluster: string): boolean {
  return /^\S/.test(cluster);
}

/** The nearest boundary at or before `index`. */
export function boundaryAt(buffer: TextBuffer, index: number): number {
  if (index <= 0) return 0;
  if (index >= buffer.length) return buffer.length;
  const pair = buffer.slice(index - 1, index + 1);
  if (pair.charCodeAt(0) < FIRST_COMBINING && pair.charCodeAt(1) < FIRST_COMBINING) return index;
  const from = Math.max(0, index - LOOK_BACK);
  return from + clusterStart(buffer.slice(from, index + 2), index + 1 - from);
}

/** The boundary before `index`, or 0. */
export function boundaryBefore(buffer: TextBuffer, index: number): number {
  return boundaryAt(buffer, index - 1);
}

/** The boundary after `index`, or the end of the text. */
export function boundaryAfter(buffer: TextBuffer, index: number): number {
  const start = boundaryAt(buffer, index);
  return start + clustersFrom(buffer, start, 1)[0].length;
}

/** The first whole clusters from a boundary: those in about `length` code units, and at least one. */
function clustersFrom(buffer: TextBuffer, start: number, length: number): string[] {
  for (let look = length + 2;; look *= 2) {
    const text = buffer.slice(start, start + look);
    if (start + look >= buffer.length) return text === "" ? [""] : graphemes(text);
    // The last two code units may be half a character, so they settle no boundary.
    const clusters: string[] = [];
    let index = 0;
    for (let end = clusterEnd(text, 0); end <= look - 2; end = clusterEnd(text, index)) {
      clusters.push(text.slice(index, end));
      index = end;
    }
    if (clusters.length > 0) return clusters;
  }
}

/** Goes back from `index` for as long as the clusters pass the test. */
export function skipBack(buffer: TextBuffer, index: number, test: WordTest): number {
  for (let look = FIRST_LOOK; index > 0; look *= 2) {
    const text = buffer.slice(boundaryAt(buffer, index - look), index);
    for (const cluster of graphemes(text).reverse()) {
      if (!test(cluster)) return index;
      index -= cluster.length;
    }
  }
  return index;
}

/** Goes on from `index` for as long as the clusters pass the test. */
export function skipForward(buffer: TextBuffer, index: number, test: WordTest): number {
  for (let look = FIRST_LOOK; index < buffer.length; look *= 2) {
    for (const cluster of clustersFrom(buffer, index, look)) {
      if (!test(cluster)) return index;
      index += cluster.length;
    }
  }
  return index;
}

/** The start of the word that ends at or before `index`. */
export function wordStart(buffer: TextBuffer, index: number, test: WordTest = isWord): number {
  const end = skipBack(buffer, index, (cluster) => !test(cluster));
  return skipBack(buffer, end, test);
}

/** The end of the word that starts at or after `index`. */
export function wordEnd(buffer: TextBuffer, index: number): number {
  const start = skipForward(buffer, index, (cluster) => !isWord(cluster));
  return skipForward(buffer, start, isWord);
}

/** What a double click takes: the word or the run of spaces at `index`, or else one cluster. */
export function wordAt(buffer: TextBuffer, index: number): TextRange {
  const atLineEnd = index === buffer.lineEnd(index);
  if (atLineEnd && index === buffer.lineStart(index)) return { start: index, end: index };
  const start = atLineEnd ? boundaryBefore(buffer, index) : index;
  const end = boundaryAfter(buffer, start);
  const cluster = buffer.slice(start, end);
  const test = [isWord, (other: string) => other === " "].find((kind) => kind(cluster));
  if (!test) return { start, end };
  return { start: skipBack(buffer, start, test), end: skipForward(buffer, end, test) };
}
