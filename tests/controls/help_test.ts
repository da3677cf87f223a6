// Key help and the command palette.

import { assertEquals, assertRejects } from "@std/assert";
import { KeyHelp, rows, Screen, showPalette, TextField } from "../../mod.ts";
import { app, keys, mouse } from "../support/app.ts";
import { connect } from "../support/emulator.ts";

function running(width, height, helpRows = 1) {
  const ran = [];
  const state = { canSave: true };
  const bind = (help, when) => ({ run: () => ran.push(help), help, when });
  const first = new TextField({ keys: { f2: bind("rename"), f5: () => {} } });
  const second = new TextField({ value: "ab", keys: { f3: { run: "backspace", help: "rub" } } });
  const test = app(width, height, rows([first, second, [new KeyHelp(), helpRows]]));
  const commands = [{ help: "about", run: () => Promise.reject(new Error("no about")) }];
  const looping = test.screen.loop({
    keys: {
      f2: bind("hidden by the first field"),
      f4: bind("save", () => state.canSave),
      f9: bind("quit"),
      f10: bind("quit"),
      "ctrl+p": () => showPalette(test.screen, { commands }),
    },
  });
  return { ...test, ran, state, second, looping, help: () => test.rows().at(-1) };
}

Deno.test("key help follows the focus", async () => {
  using test = running(70, 3);
  assertEquals(test.help(), "f2 rename  f4 save  f9/f10 quit");
  await test.send("tab");
  assertEquals(test.help(), "f3 rub  f2 hidden by the first field  f4 save  f9/f10 quit");
});

Deno.test("key help leaves out a binding in the frame after its condition turns false", async () => {
  const { terminal, emulator } = await connect({ width: 20, height: 1, fullscreen: true });
  const screen = new Screen(terminal);
  screen.add(new KeyHelp({ width: "100%" }));
  let canSave = true;
  screen.loop({ keys: { s: { run() {}, help: "save", when: () => canSave } } });
  await emulator.see("s save");
  canSave = false;
  screen.refresh();
  assertEquals(emulator.text.trim(), "");
  terminal.close();
});

Deno.test("key help drops whole entries to fit", () => {
  const shown = [31, 30, 20, 19, 6].map((width) => {
    using test = running(width, 3);
    return test.help();
  });
  const two = "f2 rename  f4 save …";
  assertEquals(shown, ["f2 rename  f4 save  f9/f10 quit", two, two, "f2 rename …", "f2 re…"]);
});

Deno.test("key help goes on in the rows that it is given", () => {
  using test = running(20, 4, 2);
  assertEquals(test.rows().slice(2), ["f2 rename  f4 save", "f9/f10 quit"]);
});

Deno.test("a click on key help runs that entry", async () => {
  using test = running(70, 3);
  await test.send(mouse(12, 2), mouse(9, 2));
  assertEquals(test.ran, ["save"]);
});

Deno.test("the palette finds a binding by typing, and runs it", async () => {
  using test = running(50, 10);
  await test.send(keys("ctrl+p A V"));
  const listed = test.rows().filter((row) => /│.*(rename|save|quit)/.test(row));
  assertEquals(listed.map((row) => row.replace(/[│ ]+/g, " ").trim()), ["› save f4"]);
  await test.send("enter");
  await test.send();
  assertEquals([test.ran, test.screen.layers.length], [["save"], 1]);
});

Deno.test("the palette runs a key that stands for another, ahead of what is typed next", async () => {
  using test = running(50, 10);
  await test.send(keys("tab ctrl+p r u b enter !"));
  assertEquals(test.second.value, "a!");
});

Deno.test("the palette does not run a binding whose condition has turned false", async () => {
  using test = running(50, 10);
  await test.send(keys("ctrl+p s a"));
  test.state.canSave = false;
  await test.send("enter", "f9");
  assertEquals(test.ran, ["quit"]);
});

Deno.test("Tab, Enter with no match and Escape run nothing", async () => {
  using test = running(50, 10);
  await test.send(keys("ctrl+p tab z enter escape escape f9"));
  assertEquals([test.ran, test.screen.layers.length], [["quit"], 1]);
});

Deno.test("the failure of a palette's own command ends the loop", async () => {
  using test = running(50, 10);
  test.send(keys("ctrl+p a b o enter"));
  await assertRejects(() => test.looping, Error, "no about");
});

Deno.test("the palette leaves out the command that opened it, by whichever key", async () => {
  for (const key of ["ctrl+p", "f1"]) {
    using test = app(50, 8);
    const looping = test.screen.loop({
      keys: {
        "ctrl+p": { run: () => showPalette(test.screen), help: "commands" },
        f1: { run: "ctrl+p", help: "more" },
        q: { run: () => test.screen.quit(), help: "quit" },
      },
    });
    await test.send(key);
    assertEquals(test.rows().join("\n").match(/commands|more|quit/g), ["quit"]);
    await test.send("enter");
    await looping;
  }
});
