// Checks of arguments, whose errors name the value.

/** A value as an error message shows it, with no control characters. */
export function show(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.slice(0, 200)).replace(/[\x7f-\x9f]/g, "\ufffd");
}

/** Escapes what a runtime's error repeats of a file's name, since it may well be printed. */
export function escapeNameIn(error: unknown, name: string): unknown {
  const controls = /[\x00-\x09\x0b-\x1f\x7f-\x9f]/g;
  if (!(error instanceof Error) || name.search(controls) < 0) return error;
  for (const field of ["stack", "message"] as const) {
    const value = error[field]?.replace(controls, (control) => show(control).slice(1, -1));
    Reflect.defineProperty(error, field, { value, configurable: true, writable: true });
  }
  return error;
}

/** Throws the error for an argument that is not what `expected` describes. */
export function invalid(name: string, value: unknown, expected: string): never {
  const Kind = typeof value === "number" || typeof value === "string" ? RangeError : TypeError;
  throw new Kind(`Invalid ${name} ${show(value)}: expected ${expected}`);
}

/** Throws for a callback that is given and is no function. */
export function checkCallback(name: string, value: unknown): void {
  const isGiven = value !== undefined && value !== null;
  if (isGiven && typeof value !== "function") invalid(name, value, "a function");
}

/** Far outside any window, and safe to add in 32 bits. */
const FAR = 1 << 29;

/** A position or size in whole cells. Any number is safe but NaN. */
export function cells(name: string, value: number): number {
  if (typeof value !== "number" || Number.isNaN(value)) invalid(name, value, "a number");
  if (value > FAR) return FAR;
  if (value < -FAR) return -FAR;
  return Math.floor(value) | 0; // a small integer to V8, and never -0
}

/** Returns `value` if it lies in the range, and throws otherwise. */
export function within(name: string, value: number, min: number, max: number = Infinity): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  return invalid(name, value, max === Infinity ? `${min} or more` : `${min} to ${max}`);
}

/** The nearest value in the range; `min` if the range is empty. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}
