// Checking what was typed: numbers as people write them, and the verdicts of validators.

import { show } from "../common/arguments.ts";

/** What numbers are acceptable. */
export interface NumberLimits {
  /** Only whole numbers. */
  integer?: boolean;
  /** The least, included. */
  min?: number;
  /** The greatest, included. */
  max?: number;
}

/** A sign; digits, or groups of three with one separator; a fraction; an exponent. */
const NUMBER = /^([+-]?)(\d*|[1-9]\d{0,2}([ ,.'_])\d{3}(?:\3\d{3})*)(?:([.,])(\d*))?(e[+-]?\d+)?$/i;

/** One comma before three digits may group them, or start a fraction. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}(e.*)?$/i;
/** From a full-width digit or sign down to its ASCII twin. */
const FULL_WIDTH_OFFSET = 0xfee0;

/** The text with ASCII spaces, signs and digits. */
function inAscii(text: string): string {
  return text
    .replace(/\s/g, " ")
    .replace("−", "-")
    .replaceAll("’", "'")
    .replace(/[＋-９]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
}

/** The number that `text` spells, or a sentence that says why there is none. It never guesses. */
export function parseNumber(
  text: string,
  { integer, min = -Infinity, max = Infinity }: NumberLimits,
): number | string {
  const typed = text.trim();
  if (typed === "") return "Enter a number";
  const plain = inAscii(typed);
  if (AMBIGUOUS.test(plain)) {
    const readings = `${plain.replace(",", "")} or ${plain.replace(",", ".")}`;
    return `${show(typed)} is ambiguous: write ${readings}`;
  }
  const [, sign, whole = "", group, point, fraction = "", exponent = ""] = NUMBER.exec(plain) ?? [];
  const groupsWithPoint = group !== undefined && group === point;
  if (whole + fraction === "" || groupsWithPoint) {
    const stray = /[^\d ,.'_e+-]/iu.exec(plain)?.[0];
    return `${show(typed)} is not a number${stray ? `: unexpected ${show(stray)}` : ""}`;
  }
  const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}${exponent}`) + 0; // no -0
  const mustBeExact = integer || (fraction === "" && exponent === "");
  if (!Number.isFinite(value) || (mustBeExact && Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
    return `${show(typed)} is too large to hold exactly`;
  }
  if (value === 0 && /[1-9]/.test(whole + fraction)) return `${show(typed)} is too small to hold`;
  // A fraction can be too small for the value to hold, and still be there.
  const decimals = fraction.replace(/0+$/, "").length - Number(exponent.slice(1));
  const hasFraction = !Number.isInteger(value) || (/[1-9]/.test(fraction) && decimals > 0);
  if (integer && hasFraction) return `${show(typed)} is not a whole number`;
  if (value < min) return `Must be at least ${min}`;
  if (value > max) return `Must be at most ${max}`;
  return value;
}

/** A string says what is wrong; `false` refuses with no reason; anything else, `""` too, accepts. */
export type Verdict = string | boolean | null | undefined | void;

/** The message for a verdict that refuses. */
export function complaint(verdict: Verdict): string | undefined {
  if (verdict as unknown instanceof Promise) {
    throw new TypeError("Invalid validator: only a prompt's may be async");
  }
  if (verdict === false) return "That is not a valid answer";
  return typeof verdict === "string" && verdict !== "" ? verdict : undefined;
}
