// Chooses from piped lines, and prints the choice. With -m, several.
//
//   vi "$(git ls-files | deno run --allow-read=/dev/tty examples/pick.ts)"

import { fromAnsi, isTerminal, multiSelect, NotATerminalError, select, Terminal } from "../mod.ts";

function fail(message: string): never {
  console.error(message);
  Deno.exit(2);
}

if (isTerminal("stdin")) fail("Usage: COMMAND | pick [-m]");

// Colours are shown, and left out of what is printed.
const input = await new Response(Deno.stdin.readable).text();
const choices = input.split(/\r?\n/)
  .map((line) => fromAnsi(line))
  .map((label) => ({ label, value: label.map((part) => part.text).join("") }))
  .filter(({ value }) => value !== "");
if (choices.length === 0) fail("There is nothing to pick from.");

async function pick(): Promise<string[]> {
  // Stdin is the pipe, so keys come from /dev/tty; stdout is for the result, so draw on stderr.
  await using terminal = await Terminal.open({ output: Deno.stderr });
  const options = { terminal, pageSize: 15 };
  if (Deno.args.includes("-m")) return await multiSelect("Pick:", choices, options) ?? [];
  const choice = await select("Pick:", choices, options);
  return choice === null ? [] : [choice];
}

const picked = await pick().catch((error) => {
  if (error instanceof NotATerminalError) fail(error.message);
  throw error;
});
for (const line of picked) console.log(line);
Deno.exitCode = picked.length > 0 ? 0 : 1;
