// The tutorial's programs, run as its reader would run them.

import { assertEquals } from "@std/assert";
import { folder } from "../support/folder.ts";
import { DOWN } from "../support/prompt.ts";
import { denoRun, MOD, Pty, ptyTest } from "../support/pty.ts";

const PAGE = Deno.readTextFileSync(new URL("../../docs/tutorial.md", import.meta.url));

/** The first block of a language under a heading. */
function blockOf(heading, language) {
  return new RegExp(`## ${heading}\n[^]*?\`\`\`${language}.*\n([^]*?)\n\`\`\``).exec(PAGE)[1];
}

function start(files, heading) {
  const code = blockOf(heading, "ts").replaceAll('from "./', `from "${new URL(".", MOD)}`);
  return new Pty(denoRun(files.write("main.ts", code)), { width: 40, height: 7 });
}

for (
  const [heading, ready, keys, result, last] of [
    ["Keys", "q quits", "\x1b[1;5D", "ctrl+left", "q"],
    ["A screen", "Water", DOWN, "Matcha", "\r"],
    ["A menu", "Water", `${DOWN}\r`, "One Matcha", "\r"],
    ["An application", "q quit", `${DOWN}\r`, "c clear", "q"],
  ]
) {
  ptyTest(`"${heading}" answers its keys, and gives the terminal back`, async () => {
    using files = folder();
    await using pty = start(files, heading);
    await pty.see(ready);
    pty.type(keys);
    await pty.see(result);
    if (heading === "An application") assertEquals(pty.text, blockOf(heading, "text"));
    pty.type(last);
    await pty.restored();
  });
}
