// What validators return.

/** A string says what is wrong; `false` refuses with no reason; anything else accepts. */
export type Verdict = string | boolean | null | undefined | void;

/** The message for a verdict that refuses. */
export function complaint(verdict: Verdict): string | undefined {
  return verdict === false
    ? "That is not a valid answer"
    : typeof verdict === "string" && verdict
    ? verdict
    : undefined;
}
