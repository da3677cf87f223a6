// What a script with one question pays for.

import { assert, assertEquals } from "@std/assert";
import { neededModules } from "../../scripts/preload.ts";
import { folder } from "../support/folder.ts";
import { MOD, piped, program, Pty, ptyTest, ROOT } from "../support/pty.ts";

Deno.test("the list of modules to load at once holds none that prompts do not need", () => {
  const list = Deno.readTextFileSync(`${ROOT}private/prompt/preload.ts`);
  const listed = [...list.matchAll(/^import "(.*)";/gm)].map(([, path]) => path);
  const needed = neededModules();
  assert(listed.length > 0);
  assertEquals(listed.filter((path) => !needed.includes(path)), []);
});

/** The modules that importing prompt.ts loads, without those that it may load later. */
async function loadedAtOnce() {
  const { stdout } = await piped([Deno.execPath(), "info", "--no-config", "--json", "prompt.ts"]);
  const { roots, modules } = JSON.parse(stdout);
  const loaded = new Set(roots);
  for (const url of loaded) {
    const { dependencies = [] } = modules.find(({ specifier }) => specifier === url);
    for (const { code, isDynamic } of dependencies) {
      if (code && !isDynamic) loaded.add(code.specifier);
    }
  }
  return [...loaded];
}

Deno.test("prompt.ts loads a wizard's parts, files and a command's output only on demand", async () => {
  const isRare = (url) => /\/(wizard_\w+|history_file|text_file|output_reader)\.ts$/.test(url);
  assertEquals((await loadedAtOnce()).filter(isRare), []);
});

for (const accessible of [false, true]) {
  const wizard = `new Wizard("Sign in").step("word", (ask) => ask.readPassword("Password"))
    .run({ accessible: ${accessible} })`;
  const kind = accessible ? "an accessible wizard" : "a drawn wizard";

  ptyTest(`the echo is off while ${kind} loads`, async () => {
    using files = folder();
    const stuck = 'console.log("loading"); await new Promise((end) => setTimeout(end, 60_000));';
    files.write("stuck.ts", stuck);
    const imports = { [new URL("private/prompt/wizard_walk.ts", MOD).href]: "./stuck.ts" };
    const map = files.write("map.json", JSON.stringify({ imports }));
    const script = files.write("main.ts", `import { Wizard } from "${MOD}"; await ${wizard};`);
    const flags = ["--no-config", "--no-prompt", `--import-map=${map}`];
    await using pty = new Pty([Deno.execPath(), "run", ...flags, script]);
    await pty.see("loading");
    assertEquals(pty.echoes, false);
  });

  ptyTest(`keys typed ahead reach ${kind}`, async () => {
    await using pty = new Pty(program(`const { Wizard } = lib;
      await readLine("Name? ");
      console.log("got " + (await ${wizard}).word.length);`));
    await pty.see("Name?");
    pty.type("ada\r%%%%%\r");
    await pty.see("got 5");
    assert(!pty.output.includes("%"));
  });
}

Deno.test("of the widgets, prompt.ts loads only the prompts' editor", async () => {
  const widgets = (await loadedAtOnce()).filter((url) => url.includes("/private/widgets/"))
    .flatMap((url) =>
      Deno.readTextFileSync(new URL(url)).match(/(?<=class )\w+(?=.* extends )/g) ?? []
    );
  assertEquals(widgets, ["PromptArea"]);
});

ptyTest(
  "a first prompt is drawn, with the echo off, before the terminal is asked anything",
  async () => {
    await using pty = new Pty(program('console.log("got " + await readLine("Name? "))'));
    await pty.see("Name?");
    assertEquals(pty.echoes, false);
    pty.type("ada\r");
    await pty.restored();
    assertEquals(pty.rows, ["Name? ada", "got ada"]);
    assert(pty.output.indexOf("Name?") < pty.output.indexOf("\x1b[c"));
  },
);

ptyTest("a first prompt that fails before it waits leaves the next terminal working", async () => {
  const source = `await readLine("", { keys: { j: "donw" } }).catch(() => {});
    const terminal = await Terminal.open();
    console.log("open");
    console.log("got " + (await terminal.readKey()).name);`;
  await using pty = new Pty(program(source));
  await pty.see("open");
  assert(pty.output.includes("\x1b[c"));
  pty.type("x");
  await pty.see("got x");
});
