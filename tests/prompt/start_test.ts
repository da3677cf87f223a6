// What a script with one question pays for.

import { assert, assertEquals } from "@std/assert";
import { neededModules } from "../../scripts/preload.ts";
import { piped, program, Pty, ptyTest, ROOT } from "../support/pty.ts";

Deno.test("the list of modules to load at once holds none that prompts do not need", () => {
  const list = Deno.readTextFileSync(`${ROOT}private/prompt/preload.ts`);
  const listed = [...list.matchAll(/^import "(.*)";/gm)].map(([, path]) => path);
  const needed = neededModules();
  assert(listed.length > 0);
  assertEquals(listed.filter((path) => !needed.includes(path)), []);
});

Deno.test("of the widgets, prompt.ts loads only the prompts' editor", async () => {
  const { stdout } = await piped([Deno.execPath(), "info", "--no-config", "--json", "prompt.ts"]);
  const { roots, modules } = JSON.parse(stdout);
  const loaded = new Set(roots);
  for (const url of loaded) {
    const { dependencies = [] } = modules.find(({ specifier }) => specifier === url);
    for (const { code } of dependencies) if (code) loaded.add(code.specifier);
  }
  const widgets = [...loaded].filter((url) => url.includes("/private/widgets/"))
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
