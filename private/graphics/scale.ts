// Ranges of values, their round ticks, and how those are written.

import { invalid } from "../common/arguments.ts";

/** The values at the two ends of an axis. */
export interface ValueRange {
  /** At the left, or at the bottom. */
  readonly min: number;
  /** At the right, or at the top. */
  readonly max: number;
}

/** A range, and the round values in it. */
export interface Scale extends ValueRange {
  readonly ticks: readonly number[];
}

/** A round number, kept in parts so that its multiples have no rounding error. */
interface Step {
  readonly digit: number;
  readonly exponent: number;
}

/** Values that differ by less than this part of their size have no round ticks between them. */
const RESOLUTION = 1e-14;
/** Below this, numbers lose digits, and so do the ticks between them. */
const SMALLEST_SPAN = 1e-305;

const SUFFIXES: readonly { from: number; exponent: number; suffix: string }[] = [
  { from: 1e12, exponent: 12, suffix: "T" },
  { from: 1e9, exponent: 9, suffix: "G" },
  { from: 1e6, exponent: 6, suffix: "M" },
  { from: 1e4, exponent: 3, suffix: "k" },
  { from: 0, exponent: 0, suffix: "" },
];

/** Throws unless each end that is given is finite, and `min` is below `max`. */
export function checkEnds({ min, max }: Partial<ValueRange>, prefix: string = ""): void {
  for (const [name, value] of [["min", min], ["max", max]] as const) {
    if (value !== undefined && !Number.isFinite(value)) {
      invalid(prefix + name, value, "a finite number");
    }
  }
  if (min !== undefined && max !== undefined && min >= max) {
    invalid(`${prefix}max`, max, `more than min, which is ${min}`);
  }
}

/** Throws unless the option `name` is left out, or is a range with both of its ends. */
export function checkRange(name: string, range: ValueRange | undefined): void {
  if (range === undefined) return;
  if (range?.min === undefined || range.max === undefined) invalid(name, range, "{ min, max }");
  checkEnds(range, `${name}.`);
}

/** Where a value lies: 0 at `min` and 1 at `max`. */
export function fractionIn({ min, max }: ValueRange, value: number): number {
  const span = max - min;
  if (span === 0) return 0;
  if (span !== Infinity) return (value - min) / span;
  return (value / 2 - min / 2) / (max / 2 - min / 2);
}

function finite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}

function isFlat({ min, max }: ValueRange): boolean {
  return max - min <= Math.max(SMALLEST_SPAN, Math.abs(max) * RESOLUTION);
}

/** A range that holds the data and is not empty. The `fixed` ends stay as they are. */
export function rangeFor(data: ValueRange | undefined, fixed: Partial<ValueRange>): ValueRange {
  const min = fixed.min ?? Math.min(data?.min ?? 0, fixed.max ?? Infinity);
  const max = fixed.max ?? Math.max(data?.max ?? 0, min);
  if (!isFlat({ min, max })) return { min, max };
  const room = Math.abs(max) > SMALLEST_SPAN * 10 ? Math.abs(max) / 2 : 1;
  const startsAtZero = min === 0 && fixed.max === undefined;
  return {
    min: fixed.min ?? (startsAtZero ? 0 : finite(min - room)),
    max: fixed.max ?? finite(max + room),
  };
}

function multiple(step: Step, count: number): number {
  return Number(`${count * step.digit}e${step.exponent}`);
}

/** The round steps, from one that is a little too small for `intervals` of them to span the range. */
function* stepsFor({ min, max }: ValueRange, intervals: number): Generator<Step> {
  const least = finite(max / intervals - min / intervals);
  for (let exponent = Math.floor(Math.log10(least)); exponent <= 308; exponent++) {
    for (const digit of [1, 2, 5]) yield { digit, exponent };
  }
}

/** The count of steps that is at or below a value, whatever the division rounds to. */
function stepsBelow(value: number, step: Step): number {
  const nearest = Math.round(value / multiple(step, 1));
  return multiple(step, nearest) <= value ? nearest : nearest - 1;
}

/** Widens the ends that are not `fixed` to round values, with about `intervals` between ticks. */
export function scaleFor(range: ValueRange, fixed: Partial<ValueRange>, intervals: number): Scale {
  const unrounded = { ...range, ticks: [range.min, range.max] };
  if (isFlat(range)) return unrounded;
  const most = Math.max(1, intervals);
  for (const step of stepsFor(range, most)) {
    if (multiple(step, 1) === Infinity) break;
    const first = stepsBelow(range.min, step);
    const last = -stepsBelow(-range.max, step);
    // A range around 0 has two intervals, however large the step.
    if (last - first > (first < 0 && last > 0 ? Math.max(2, most) : most)) continue;
    const min = fixed.min ?? finite(multiple(step, first));
    const max = fixed.max ?? finite(multiple(step, last));
    const ticks = Array.from({ length: last - first + 1 }, (_, at) => multiple(step, first + at))
      .filter((tick) => tick >= min && tick <= max);
    return { min, max, ticks: ticks.length > 1 ? ticks : [min, max] };
  }
  return unrounded;
}

/** A tick as text: short, and with every digit that tells it from its neighbours. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const plain = String(value);
  if (size === 0) return "0";
  if (size >= 1e15 || size < 1e-4) return value.toExponential().replace("e+", "e");
  const { exponent, suffix } = SUFFIXES.find(({ from }) => size >= from)!;
  const short = Number(`${plain}e-${exponent}`) + suffix;
  return short.length < plain.length ? short : plain;
}
