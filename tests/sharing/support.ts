// The same program under each runtime, and a shell with job control.

import { folder } from "../support/folder.ts";
import { denoRun, isLinux, MOD, piped, Pty, quote } from "../support/pty.ts";

const NAMES = "Terminal, Screen, Progress, readLine, readPassword, select";

async function find(name, program) {
  const command = ["npx", "-y", `--package=${name}`, "-c", `command -v ${program}`];
  const { stdout } = await piped(command, { env: Deno.env.toObject() });
  return stdout.trim();
}

/** It may read only the test's own folder, which is how a test tells it to go on. */
export const BARE_DENO = "Deno with no permissions";
/** The runtimes that have every permission. */
export const PERMITTED = ["Deno", "Node", "Bun"];

/** How each runtime is started. Node and Bun come from npm, as CI asks. */
const RUNTIMES = {
  [BARE_DENO]: (files) => denoRun(`--allow-read=${files.root}`),
  Deno: () => denoRun("-A"),
  Node: async () => [await find("node@24.21.0", "node"), "--no-warnings"],
  Bun: async () => [await find("bun@1.5.0", "bun")],
};

/** Defines a test for each runtime. `fn` gets a function from source code to its command. */
export function runtimeTest(name, fn, runtimes = PERMITTED) {
  for (const runtime of runtimes) {
    const isWanted = runtime.startsWith("Deno") || Deno.env.has("ALL_RUNTIMES");
    Deno.test(`${name} (${runtime})`, { ignore: !isLinux || !isWanted }, async () => {
      using files = folder();
      const start = await RUNTIMES[runtime](files);
      const prelude = `import * as lib from "${MOD}";\nconst { ${NAMES} } = lib;\n`;
      const flags = runtime === "Node" ? ["--experimental-transform-types"] : [];
      let count = 0;
      const command = (source) => {
        count++;
        return [...start, ...flags, files.write(`${count}.mjs`, prelude + source)];
      };
      await fn(command, files, runtime);
    });
  }
}

/** An interactive bash that has been told to run the command. */
export function underBash(command, files, suffix = "") {
  const script = files.write("run.sh", `exec ${quote(command)}`);
  const env = { PS1: "$ ", HISTFILE: "" };
  const pty = new Pty(["bash", "--norc", "--noediting", "-i"], { env });
  pty.type(`sh ${script}${suffix}\r`);
  return pty;
}

/** Source code that waits until the file exists. */
export function awaitFile(path) {
  return `while (!process.getBuiltinModule("fs").existsSync("${path}")) {
    await new Promise((done) => setTimeout(done, 10));
  }`;
}
