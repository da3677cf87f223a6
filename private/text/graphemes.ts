// Grapheme clusters (UAX #29) and their widths. The tables are our own, so every runtime agrees.

import * as Properties from "./properties.ts";
import { propertyTable } from "./tables.ts";

export { propertyTable };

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
  MAX_CLUSTER,
  MAX_SCAN,
  SCAN_LENGTH,
  SCAN_STAND_IN,
  SCAN_UNSURE,
  SCAN_WIDTH,
} = Properties;

/** Columns between tab stops. */
export const TAB_SIZE = 8;

const TAB = 0x09;
const EMOJI_SELECTOR = 0xfe0f;
const KEYCAP = 0x20e3;
const INVISIBLE = ZERO | WIDE;
/** A bit for each role that terminals all draw alike, alone or with marks. */
const SURE_ROLES = 1 << OTHER | 1 << PICTURE | 1 << CONSONANT | 1 << LV | 1 << LVT;

function widthOf(properties: number): number {
  if (properties & ZERO) return 0;
  return properties & WIDE ? 2 : 1;
}

function isSure(role: number): boolean {
  return (SURE_ROLES & (1 << role)) !== 0;
}

/** The width of a code unit that is a whole, ordinary cluster before `next`; otherwise 0. */
export function plainWidth(properties: Uint8Array, code: number, next: number): number {
  const own = properties[code];
  const following = properties[next] & ROLE;
  const ordinary = (own & (ZERO | DISPUTED)) === 0 && isSure(own & ROLE);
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
  if (role !== CONTROL) return scanSequence(text, start, properties);
  return length << SCAN_LENGTH | (first & ZERO ? 0 : SCAN_STAND_IN | 1);
}

function scanSequence(text: string, start: number, properties: Uint8Array): number {
  const first = properties[text.codePointAt(start)!];
  const baseless = (first & ZERO) !== 0;
  const limit = Math.min(text.length, start + MAX_SCAN);
  let end = start;
  let width = 0;
  let visible = false;
  let unsure = false;
  let previous = -1; // the role of the last code point
  let base = OTHER; // the role of the last one that extends nothing
  let linked = false; // a linker has followed a consonant, with only marks between
  while (end < limit) {
    const code = text.codePointAt(end)!;
    const own = properties[code];
    const role = own & ROLE;
    if (previous >= 0 && !joins(previous, role, base, linked)) break;
    base = nextBase(previous, role, base);
    linked = base === CONSONANT && (role === LINKER || (linked && role >= MARK));
    end += code > 0xffff ? 2 : 1;

    if (code === EMOJI_SELECTOR && first & EMOJI) width = Math.max(width, 2);
    else if (end - start <= MAX_CLUSTER) width += widthOf(own);
    visible ||= (own & INVISIBLE) !== INVISIBLE;
    const plainMark = (own & INVISIBLE) === ZERO && role >= EXTEND && code !== KEYCAP;
    const plainBase = previous < 0 && isSure(role);
    unsure ||= (own & DISPUTED) !== 0 || !(plainMark || plainBase);
    previous = role;
  }
  const length = (end - start) << SCAN_LENGTH;
  if (!visible) return length;
  // An emoji sequence is one picture. In any other cluster, most terminals give each letter and
  // spacing mark its own columns, so it needs them all.
  if ((first & ROLE) === PICTURE) width = Math.min(width, 2);
  const flags = (baseless ? SCAN_STAND_IN : 0) | (unsure ? SCAN_UNSURE : 0);
  return length | flags | (baseless ? width + 1 : width);
}

/** The role that later code points may join, once one of `role` is added to a cluster. */
function nextBase(previous: number, role: number, base: number): number {
  const completesFlag = role === REGIONAL && previous === REGIONAL;
  const joinedNothing = previous === ZWJ && role >= EXTEND && base === PICTURE;
  if (completesFlag || joinedNothing) return OTHER;
  const endsConjunct = role === EXTEND && base === CONSONANT;
  return role < EXTEND || endsConjunct ? role : base;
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

/**
 * Whether terminals can only draw an unsure cluster narrower than it is measured, and never wider:
 * it is made of letters and marks whose widths they agree on, as an Indic syllable is.
 */
export function neverWider(cluster: string): boolean {
  const properties = propertyTable();
  return Array.from(cluster).every((character) => {
    const own = properties[character.codePointAt(0)!];
    const role = own & ROLE;
    const letterOrMark = role === OTHER || role === CONSONANT || role >= SPACING_MARK;
    return letterOrMark && !(own & (DISPUTED | EMOJI));
  });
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
  return text.charCodeAt(index) === TAB ? TAB_SIZE - column % TAB_SIZE : scan & SCAN_WIDTH;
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

/** Whether `index` lies between clusters, or at either end of the text. */
export function isClusterBoundary(text: string, index: number): boolean {
  if (index <= 0 || index >= text.length) return true;
  return surelyApart(text, index, text, index) || clusterStart(text, index + 1) === index;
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
