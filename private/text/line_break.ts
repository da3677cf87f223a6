// Where a line may break (UAX #14). The rules look around one place and keep no state, so wrapping
// asks only about the few places near the end of each row. Comments give the rules' numbers.

import { codePointBefore, isClusterBoundary } from "./graphemes.ts";
import { EAST_ASIAN, LINE_CLASS } from "./properties.ts";
import { lineProperties } from "./tables.ts";

const { AL, HL, DOTTED_CIRCLE, NU, ID, SP, BK, ZW, WJ, GL, CM, JOINER, CB } = LINE_CLASS;
const { BA, BB, B2, HY, HH, OP, CL, CP, EX, IN, NS, IS, SY, PR, PO } = LINE_CLASS;
const { QU, QU_INITIAL, QU_FINAL, AK, AP, AS, VI, VF } = LINE_CLASS;

const CLASS = EAST_ASIAN - 1;

/** What an initial quotation mark must follow to open a quotation. */
const BEFORE_OPENING_QUOTE = new Set<number>([BK, OP, QU, QU_INITIAL, QU_FINAL, GL, SP, ZW]);
/** What must follow a final quotation mark for it to close one. */
const AFTER_CLOSING_QUOTE = new Set<number>(
  [SP, GL, WJ, CL, QU, QU_INITIAL, QU_FINAL, CP, EX, IS, SY, BK, ZW],
);
/** What a hyphen follows at the start of a word. */
const BEFORE_WORD = new Set<number>([BK, SP, ZW, CB, GL]);

// A unit is a code point with the marks that follow it (LB9), and is named by its first index.

/** The properties of the code point at `index`. Beyond either end of the text is a line end. */
function propertiesAt(text: string, index: number): number {
  return index >= 0 && index < text.length ? lineProperties(text.codePointAt(index)!) : BK;
}

function isMark(properties: number): boolean {
  const lineClass = properties & CLASS;
  return lineClass === CM || lineClass === JOINER;
}

function takesMarks(properties: number): boolean {
  const lineClass = properties & CLASS;
  return lineClass !== SP && lineClass !== BK && lineClass !== ZW;
}

/** The class of a unit. A mark with nothing to attach to is a letter (LB10). */
function classAt(text: string, unit: number): number {
  const properties = propertiesAt(text, unit);
  return isMark(properties) ? AL : properties & CLASS;
}

function isEastAsian(text: string, unit: number): boolean {
  const properties = propertiesAt(text, unit);
  return (properties & EAST_ASIAN) !== 0 && !isMark(properties);
}

function stepBack(text: string, index: number): number {
  return index > 0 && codePointBefore(text, index) > 0xffff ? index - 2 : index - 1;
}

function unitBefore(text: string, index: number): number {
  let unit = stepBack(text, index);
  while (isMark(propertiesAt(text, unit))) {
    const earlier = stepBack(text, unit);
    if (!takesMarks(propertiesAt(text, earlier))) break;
    unit = earlier;
  }
  return unit;
}

function unitAfter(text: string, unit: number): number {
  do {
    unit += text.codePointAt(unit)! > 0xffff ? 2 : 1;
  } while (isMark(propertiesAt(text, unit)));
  return unit;
}

function classBefore(text: string, unit: number): number {
  return classAt(text, unitBefore(text, unit));
}

function classAfter(text: string, unit: number): number {
  return classAt(text, unitAfter(text, unit));
}

function isLetter(lineClass: number): boolean {
  return lineClass <= DOTTED_CIRCLE;
}

function isAlphanumeric(lineClass: number): boolean {
  return lineClass <= NU;
}

function isQuote(lineClass: number): boolean {
  return lineClass >= QU && lineClass <= QU_FINAL;
}

function isHyphen(lineClass: number): boolean {
  return lineClass === HY || lineClass === HH;
}

function isAffix(lineClass: number): boolean {
  return lineClass === PR || lineClass === PO;
}

function isBrahmicBase(lineClass: number): boolean {
  return lineClass === AK || lineClass === AS || lineClass === DOTTED_CIRCLE;
}

/** Whether the character at `index` is East Asian and may never start a line, as `。` and `ょ`. */
export function isEastAsianNonStarter(text: string, index: number): boolean {
  const lineClass = classAt(text, index);
  const closes = lineClass === CL || lineClass === EX || lineClass === NS;
  return closes && isEastAsian(text, index);
}

/** Whether a line may break before `index`, which is inside the text. It never does in a cluster. */
export function canBreak(text: string, index: number): boolean {
  return rulesAllow(text, index) && isClusterBoundary(text, index);
}

function rulesAllow(text: string, right: number): boolean {
  const previous = lineProperties(codePointBefore(text, right)) & CLASS;
  const next = propertiesAt(text, right) & CLASS;
  if (isAlphanumeric(previous) && isAlphanumeric(next)) return false; // LB23, LB25, LB28
  if (previous === BK) return true; // LB4, LB5
  if (next === BK || next === SP || next === ZW) return false; // LB6, LB7
  if (isMark(next) && takesMarks(previous)) return false; // LB9

  let wordEnd = right;
  while (wordEnd > 0 && text[wordEnd - 1] === " ") wordEnd--;
  const left = unitBefore(text, wordEnd);
  const spaced = wordEnd < right;
  const before = classAt(text, left);
  const after = classAt(text, right);
  if (before === ZW) return true; // LB8
  if (previous === JOINER || after === WJ) return false; // LB8a, LB11
  if (after === CL || after === CP || after === EX || after === SY) return false; // LB13
  if (before === OP) return false; // LB14
  if (before === QU_INITIAL && BEFORE_OPENING_QUOTE.has(classBefore(text, left))) return false; // LB15a
  if (after === QU_FINAL && AFTER_CLOSING_QUOTE.has(classAfter(text, right))) return false; // LB15b
  if (after === IS) return spaced && classAfter(text, right) === NU; // LB15c, LB15d
  if ((before === CL || before === CP) && after === NS) return false; // LB16
  if (before === B2 && after === B2) return false; // LB17
  if (spaced) return true; // LB18

  if (before === WJ || before === GL) return false; // LB11, LB12
  if (after === GL && before !== BA && !isHyphen(before)) return false; // LB12a
  if (quoteHolds(text, left, right)) return false;
  if (before === CB || after === CB) return true; // LB20
  return !punctuationHolds(text, left, right) && !numberHolds(text, left, right) &&
    !wordHolds(text, left, right) && !syllableHolds(text, left, right);
}

/** LB19, LB19a: a quotation mark holds on both sides, but for its outer side in East Asian text. */
function quoteHolds(text: string, left: number, right: number): boolean {
  const before = classAt(text, left);
  const after = classAt(text, right);
  if (isQuote(after)) {
    const amidEastAsian = isEastAsian(text, left) && isEastAsian(text, unitAfter(text, right));
    if (after !== QU_INITIAL || !amidEastAsian) return true;
  }
  if (!isQuote(before)) return false;
  const amidEastAsian = isEastAsian(text, unitBefore(text, left)) && isEastAsian(text, right);
  return before !== QU_FINAL || !amidEastAsian;
}

/** LB20a to LB22. */
function punctuationHolds(text: string, left: number, right: number): boolean {
  const before = classAt(text, left);
  const after = classAt(text, right);
  if (after === BA || isHyphen(after) || after === NS || after === IN || before === BB) return true;
  if (!isHyphen(before)) return before === SY && after === HL;
  const earlier = classBefore(text, left);
  if (isLetter(after) && BEFORE_WORD.has(earlier)) return true;
  return earlier === HL && after !== HL;
}

/** LB23a to LB25, and LB27: numbers, with their signs, separators and units. */
function numberHolds(text: string, left: number, right: number): boolean {
  const before = classAt(text, left);
  const after = classAt(text, right);
  if (isAffix(before)) {
    if (isAlphanumeric(after)) return true;
    if (after !== OP) return before === PR && after === ID;
    const inside = unitAfter(text, right);
    const first = classAt(text, inside);
    return first === NU || (first === IS && classAfter(text, inside) === NU);
  }
  if (after === NU) return before === HY || before === IS || endsNumber(text, left);
  if (!isAffix(after)) return false;
  if (isLetter(before) || (before === ID && after === PO)) return true;
  const closed = before === CL || before === CP;
  return endsNumber(text, closed ? unitBefore(text, left) : left);
}

/** Whether a unit is a digit, or a separator in a run of them after a digit. */
function endsNumber(text: string, unit: number): boolean {
  while (classAt(text, unit) === SY || classAt(text, unit) === IS) unit = unitBefore(text, unit);
  return classAt(text, unit) === NU;
}

/** LB23, LB28, LB29, LB30: letters and digits, and narrow brackets that touch them. */
function wordHolds(text: string, left: number, right: number): boolean {
  const before = classAt(text, left);
  const after = classAt(text, right);
  if (isAlphanumeric(before)) {
    return isAlphanumeric(after) || (after === OP && !isEastAsian(text, right));
  }
  if (before === IS) return isLetter(after);
  return before === CP && isAlphanumeric(after) && !isEastAsian(text, left);
}

/** LB28a: the syllables of Balinese, Javanese and other scripts that break between them. */
function syllableHolds(text: string, left: number, right: number): boolean {
  const before = classAt(text, left);
  const after = classAt(text, right);
  if (before === AP) return isBrahmicBase(after);
  if (before === VI) {
    return (after === AK || after === DOTTED_CIRCLE) && isBrahmicBase(classBefore(text, left));
  }
  if (!isBrahmicBase(before)) return false;
  return after === VF || after === VI || (isBrahmicBase(after) && classAfter(text, right) === VF);
}
