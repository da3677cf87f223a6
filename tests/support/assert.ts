// Stands in for @std/assert where JSR cannot be reached.

import node from "node:assert/strict";

type ErrorClass = abstract new (...args: never[]) => Error;

export function assert(value: unknown, message?: string): asserts value {
  node.ok(value, message);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  node.deepEqual(actual, expected, ...message ? [message] : []);
}

export function assertMatch(actual: string, pattern: RegExp): void {
  node.match(actual, pattern);
}

export function assertStringIncludes(actual: string, part: string): void {
  node.ok(
    actual.includes(part),
    `${JSON.stringify(actual)} does not include ${JSON.stringify(part)}`,
  );
}

const matcher = (kind: ErrorClass, part: string) => (error: Error): boolean =>
  error instanceof kind && error.message.includes(part);

export function assertThrows(work: () => unknown, kind: ErrorClass = Error, part = ""): void {
  node.throws(work, matcher(kind, part));
}

export function assertRejects(
  work: () => Promise<unknown>,
  kind: ErrorClass = Error,
  part = "",
): Promise<void> {
  return node.rejects(work, matcher(kind, part));
}
