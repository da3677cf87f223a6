// Grapheme clusters (UAX #29) and their widths. The tables are our own, so every runtime agrees.

import * as Properties from "./properties.ts";
import { RUNS } from "./unicode_data.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const {
  CONSONANT,
  CONTROL,
  DISPUTED,
  EMOJI,
  EXTEND,
  L,
  LINKER,
  LV,
  LVT,
  MARK,
  OTHER,
  PICTURE,
  PREPEND,
  REGIONAL,
  ROLE,
  SPACING_MARK,
  T,
  V,
  WIDE,
  ZERO,
  ZWJ,
  FIRST_COMBINING,
  SCAN_LENGTH,
  SCAN_STAND_IN,
  SCAN_UNSURE,
  SCAN_WIDTH,
} = Properties;

/** Columns between tab stops. */
export const TAB_SIZE = 8;

const EMOJI_SELECTOR = 0xfe0f;
const INVISIBLE = ZERO | WIDE;
/** A bit for each role that terminals all draw alike, alone or with marks. */
const SURE_ROLES = 1 << OTHER | 1 << PICTURE | 1 << CONSONANT | 1 << LV | 1 << LVT;

let table: Uint8Array | undefined;

/** Each code point's properties. It is unpacked when text beyond ASCII is first met. */
export function propertyTable(): Uint8Array {
  return table ??= loadTable();
}

function loadTable(): Uint8Array {
  const loaded = new Uint8Array(0x110000);
  let code = 0;
  for (const run of RUNS.split(/\s/)) {
    const end = code + parseInt(run.slice(2), 36);
    if (!run.startsWith("00")) loaded.fill(parseInt(run.slice(0, 2), 16), code, end);
    code = end;
  }
  for (let syllable = 0xac00; syllable <= 0xd7a3; syllable += 28) loaded[syllable] = LV | WIDE;
  return loaded.fill(CONTROL, 0xd800, 0xe000);
}

function widthOf(properties: number): number {
  return properties & ZERO ? 0 : properties & WIDE ? 2 : 1;
}

/** The width of a code unit that is a whole, ordinary cluster before `next`; otherwise 0. */
export function plainWidth(properties: Uint8Array, code: number, next: number): number {
  const own = properties[code], following = properties[next] & ROLE;
  const ordinary = (own & (ZERO | DISPUTED)) === 0 && (SURE_ROLES >> (own & ROLE) & 1) === 1;
  // Surrogates count as controls, so a pair that might attach is left to the full scan.
  const ends = following < SPACING_MARK && following !== CONTROL && following !== V &&
    following !== T;
  return ordinary && ends ? widthOf(own) : 0;
}

/**
 * Measures the cluster that starts at `start`. The result is packed into one number, to be taken
 * apart with the `SCAN_` constants, so that drawing allocates nothing.
 */
export function scanCluster(text: string, start: number): number {
  const properties = propertyTable();
  const code = text.codePointAt(start)!;
  const first = properties[code];
  const length = code > 0xffff ? 2 : 1;
  const role = first & ROLE;
  const standsAlone = role === OTHER || role === PICTURE;
  if (standsAlone && !(first & (ZERO | DISPUTED))) {
    const next = start + length < text.length ? text.codePointAt(start + length)! : 0;
    if ((properties[next] & ROLE) < SPACING_MARK) return length << SCAN_LENGTH | widthOf(first);
  }
  if (role === CONTROL) return length << SCAN_LENGTH | (first & ZERO ? 0 : SCAN_STAND_IN | 1);
  return scanSequence(text, start, properties);
}

function scanSequence(text: string, start: number, properties: Uint8Array): number {
  const first = properties[text.codePointAt(start)!];
  let end = start, width = 0, visible = false, unsure = false;
  let previous = -1; // the role of the last code point
  let base = OTHER; // the role of the last one that extends nothing
  let linked = false; // a linker has followed a consonant, with only marks between
  while (end < text.length) {
    const code = text.codePointAt(end)!;
    const own = properties[code];
    const role = own & ROLE;
    if (previous >= 0 && !joins(previous, role, base, linked)) break;
    if (role === REGIONAL && previous === REGIONAL) base = OTHER; // a flag is full
    else if (previous === ZWJ && role >= EXTEND && base === PICTURE) base = OTHER; // it joined nothing
    else if (role < EXTEND || role === EXTEND && base === CONSONANT) base = role;
    linked = base === CONSONANT && (role === LINKER || linked && role >= MARK);
    width += code === EMOJI_SELECTOR && first & EMOJI ? 1 : widthOf(own);
    visible ||= (own & INVISIBLE) !== INVISIBLE;
    const plainMark = (own & INVISIBLE) === ZERO && role >= EXTEND && code !== 0x20e3;
    const plainBase = previous < 0 && SURE_ROLES >> role & 1;
    unsure ||= (own & DISPUTED) !== 0 || !(plainMark || plainBase);
    previous = role;
    end += code > 0xffff ? 2 : 1;
  }
  const length = end - start << SCAN_LENGTH;
  if (!visible) return length;
  const baseless = first & ZERO ? SCAN_STAND_IN : 0;
  return length | baseless | (unsure ? SCAN_UNSURE : 0) | Math.max(1, Math.min(2, width));
}

/** Rules GB4 to GB13. */
function joins(previous: number, role: number, base: number, linked: boolean): boolean {
  if (role === CONTROL) return false;
  if (role >= SPACING_MARK || previous === PREPEND) return true;
  switch (role) {
    case L:
    case LV:
    case LVT:
      return previous === L;
    case V:
      return previous === L || previous === V || previous === LV;
    case T:
      return previous >= V && previous <= LVT;
    case CONSONANT:
      return linked;
    case PICTURE:
      return previous === ZWJ && base === PICTURE;
    default:
      return role === REGIONAL && previous === REGIONAL && base === REGIONAL;
  }
}

/** What is shown for a control character, or for a mark that has no letter to stand on. */
export function standIn(cluster: string): string {
  const code = cluster.codePointAt(0)!;
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  if (code === 0x7f) return "␡";
  return (propertyTable()[code] & ROLE) === CONTROL ? "\ufffd" : "◌" + cluster;
}

/** Replaces the control characters that `pattern` matches, by default all, with stand-ins. */
export function replaceControls(text: string, pattern: RegExp = /[\x00-\x1f\x7f-\x9f]/g): string {
  return text.replace(pattern, standIn);
}

/** The columns that the scanned cluster at `index` takes when it starts in `column`. */
export function advance(text: string, index: number, scan: number, column: number): number {
  return text.charCodeAt(index) === 9 ? TAB_SIZE - column % TAB_SIZE : scan & SCAN_WIDTH;
}

/** The end of the cluster that starts at `index`. */
export function clusterEnd(text: string, index: number): number {
  if (index >= text.length) return text.length;
  const alone = text.charCodeAt(index) < FIRST_COMBINING &&
    (index + 1 === text.length || text.charCodeAt(index + 1) < FIRST_COMBINING);
  return index + (alone ? 1 : scanCluster(text, index) >> SCAN_LENGTH);
}

/** The code point that ends at `end`. */
export function codePointBefore(text: string, end: number): number {
  const pair = end >= 2 ? text.codePointAt(end - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(end - 1);
}

/**
 * Whether a cluster ends between `before`, up to `end`, and `after`, from `start`, whatever came
 * earlier. It looks at one code point on each side, so false only means that they may join.
 */
export function surelyApart(before: string, end: number, after: string, start: number): boolean {
  const last = before.charCodeAt(end - 1);
  const first = after.charCodeAt(start);
  if (last < FIRST_COMBINING && first < FIRST_COMBINING) return true;
  const splitsPair = (last & 0xfc00) === 0xd800 && (first & 0xfc00) === 0xdc00;
  if (splitsPair) return false;
  const properties = propertyTable();
  const previous = properties[codePointBefore(before, end)] & ROLE;
  const role = properties[after.codePointAt(start)!] & ROLE;
  if (previous === CONTROL) return true;
  const base = role === REGIONAL ? REGIONAL : PICTURE;
  return !joins(previous, role, base, previous >= MARK);
}

/** How far back {@linkcode clusterStart} looks for a sure boundary. */
const LOOK_BACK = 4096;

/** The start of the cluster that holds the code unit before `index`. */
export function clusterStart(text: string, index: number): number {
  index = Math.min(index, text.length);
  let start = Math.max(0, index - 1);
  const floor = Math.max(0, index - LOOK_BACK);
  while (start > floor && !surelyApart(text, start, text, start)) start--;
  if (start > 0 && text.codePointAt(start - 1)! > 0xffff) start--;
  for (let end = clusterEnd(text, start); end < index; end = clusterEnd(text, start)) start = end;
  return start;
}

/**
 * Splits text into grapheme clusters: what a reader takes for single characters.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { graphemes } from "./mod.ts";
 *
 * assertEquals(graphemes("e\u0301👍🏽!"), ["e\u0301", "👍🏽", "!"]);
 * ```
 */
export function graphemes(text: string): string[] {
  const clusters: string[] = [];
  let start = 0;
  while (start < text.length) {
    const end = clusterEnd(text, start);
    clusters.push(text.slice(start, end));
    start = end;
  }
  return clusters;
}
