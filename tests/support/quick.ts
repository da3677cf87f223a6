// What `deno task test:quick` does less of. Any other run of the tests does all of it.

/** The quick run tries one in this many of a seeded test's cases. */
const THINNING = 10;

/** Whether this is the quick run. */
export const isQuick = () => Deno.env.get("QUICK_TESTS") === "1";

/** How many of a seeded test's `count` cases to try. */
export const cases = (count) => isQuick() ? Math.ceil(count / THINNING) : count;

/** A test that waits out a second or more, or works through a vast input. The quick run skips it. */
export function slowTest(name, fn) {
  Deno.test({ name, fn, ignore: isQuick() });
}
