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

/** The number that `text` spells, or a sentence that says why there is none. It never guesses. */
export function parseNumber(
  text: string,
  { integer, min = -Infinity, max = Infinity }: NumberLimits,
): number | string {
  const typed = text.trim();
  if (typed === "") return "Enter a number";
  const plain = typed.replace(/\s/g, " ").replace("−", "-").replaceAll("’", "'")
    .replace(/[＋-９]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
  if (/^[+-]?[1-9]\d{0,2},\d{3}(e.*)?$/i.test(plain)) {
    return `${show(typed)} is ambiguous: write ${plain.replace(",", "")} or ${
      plain.replace(",", ".")
    }`;
  }
  const [, sign, whole = "", group, point, fraction = "", exponent = ""] = NUMBER.exec(plain) ?? [];
  if (whole + fraction === "" || group !== undefined && group === point) {
    const stray = /[^\d ,.'_e+-]/iu.exec(plain)?.[0];
    return `${show(typed)} is not a number${stray ? `: unexpected ${show(stray)}` : ""}`;
  }
  const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}${exponent}`) + 0; // no -0
  const exact = fraction === "" && exponent === "";
  if (!Number.isFinite(value) || (integer || exact) && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return `${show(typed)} is too large to hold exactly`;
  }
  if (value === 0 && /[1-9]/.test(whole + fraction)) return `${show(typed)} is too small to hold`;
  const decimals = fraction.replace(/0+$/, "").length - Number(exponent.slice(1));
  if (integer && (!Number.isInteger(value) || /[1-9]/.test(fraction) && decimals > 0)) {
    return `${show(typed)} is not a whole number`;
  }
  return value < min ? `Must be at least ${min}` : value > max ? `Must be at most ${max}` : value;
}

/** A string says what is wrong; `false` refuses with no reason; anything else, `""` too, accepts. */
export type Verdict = string | boolean | null | undefined | void;

/** The message for a verdict that refuses. */
export function complaint(verdict: Verdict): string | undefined {
  if (verdict as unknown instanceof Promise) {
    throw new TypeError("Invalid validator: only a prompt's may be async");
  }
  return verdict === false
    ? "That is not a valid answer"
    : typeof verdict === "string" && verdict
    ? verdict
    : undefined;
}
