// Which failed tests get a second try. Those that signal a process or resize a real terminal race
// with it, and on a busy machine can meet a limit that the manual states.

/** With more failures than this, the machine's load is not the cause. */
const MAX_RETRIES = 6;
/** Where the tests on ptys and in real terminals are declared. */
const ON_A_TERMINAL = /=> \.\/tests\/(support\/(pty|tmux)|sharing\/support)\.ts:/;

/** The tests on a terminal that failed, from the output of `deno test --parallel`. */
export function worthRetrying(output: string): { file: string; name: string }[] {
  const listed = output.slice(output.lastIndexOf(" FAILURES ")).split("\n");
  const isOnTerminal = (name: string): boolean =>
    listed.some((line) => line.startsWith(`${name} => `) && ON_A_TERMINAL.test(line));
  const ownResults = output.split(" ERRORS ")[0]; // a failure may quote another run's
  const failures = [...ownResults.matchAll(/^(\S+) => (.+) \.\.\. FAILED/gm)]
    .map(([, file, name]) => ({ file, name }));
  return failures.length > MAX_RETRIES ? [] : failures.filter(({ name }) => isOnTerminal(name));
}
