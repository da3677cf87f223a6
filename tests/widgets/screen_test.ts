import { assertEquals, assertRejects } from "@std/assert";
import {
  Dialog,
  inputDialog,
  List,
  messageDialog,
  Panel,
  ProgressBar,
  Screen,
  splitColumns,
  StatusLine,
  TextField,
  yesNoDialog,
} from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { connect, until } from "../support/emulator.ts";

Deno.test("a widget is moved by keys, and by dragging its title", async () => {
  const panel = new Panel({ text: "hi", border: true, x: 2, y: 2 });
  using test = app(20, 9, panel);
  const at = () => `${panel.bounds.x},${panel.bounds.y}`, kept = test.screen.move(panel);
  for (
    const [key, place] of [
      ["right", "3,2"],
      ["3", "4,3"],
      ["7", "3,2"],
      ["t", "3,0"],
      ["up", "3,0"],
      ["r", "16,0"],
      ["b", "16,6"],
      ["c", "8,6"],
      ["l", "0,6"],
      ["C", "0,3"],
      ["5", "8,3"],
    ]
  ) {
    await test.send(key);
    assertEquals([key, at()], [key, place]);
  }
  await test.send("escape");
  assertEquals([await kept, at()], [false, "2,2"]);
  test.screen.loop();
  await test.send(mouse(3, 2), mouse(10, 5, "drag"), mouse(10, 5, "release"));
  assertEquals(at(), "9,5");
});

Deno.test("the loop: focus, the wheel, the application's keys, and nested dialogs", async () => {
  const [left, right] = [0, 1].map(() =>
      new List({ items: numbered(9, ""), border: false, scrollBar: "none" })
    ),
    log = [];
  using test = app(24, 6, left, right);
  const { screen } = test;
  screen.layout = (area) =>
    splitColumns(area, ["*", "*"]).forEach((part, index) => [left, right][index].set(part));
  const ask = async () =>
    log.push(
      await yesNoDialog(screen, "Sure?"),
      await inputDialog(screen, "Name"),
      await messageDialog(screen, "Done"),
    );
  const loop = screen.loop({
    keys: { a: ask, q: () => screen.quit() },
    onEvent: (event) => log.push(event.name ?? event.type),
  });
  await test.send(keys("down tab down down shift+tab"), mouse(20, 0, "wheel", "wheeldown"));
  assertEquals([left.current, right.current, right.top, screen.focus === left], [1, 2, 3, true]);
  await test.send(mouse(20, 1), "x", "a");
  assertEquals([
    test.rows().map((row) => row.slice(0, 23)).slice(0, 5),
    screen.focus instanceof Dialog,
  ], [[
    " ┌───────────────────┐",
    "›│  Sure?            │░",
    " │                   │░",
    " │  [ Yes ]  [ No ]  │░",
    " └───────────────────┘░",
  ], true]);
  await test.send({ type: "user", data: 0 }, keys("n B o enter space down"));
  test.terminal.resize({ width: 10, height: 3 });
  await test.send("q");
  await loop;
  assertEquals([log, right.current, right.bounds], [
    ["x", "user", false, "Bo", undefined, "resize"],
    5,
    { x: 5, y: 0, width: 5, height: 3 },
  ]);
});

Deno.test("changes from a timer are drawn with no key press, many in one frame", async () => {
  await using link = await connect({ width: 20, height: 3, fullscreen: true });
  const screen = new Screen(link.terminal),
    bar = screen.add(new ProgressBar({ total: 1000, y: 1, width: 15, x: 0 }));
  screen.add(new StatusLine({ text: "a long message here", right: "q" }));
  const loop = screen.loop(), frames = link.writes.length;
  for (let value = 0; value <= 500; value++) bar.set({ value });
  await link.emulator.see("50%");
  assertEquals([link.emulator.rows, link.writes.length - frames], [[
    "",
    "█████░░░░░  50%",
    " a long message … q",
  ], 1]);
  screen.print(0, 0, "own cells");
  await link.emulator.see("own cells");
  screen.cursorVisible = true;
  await until(() => !link.emulator.modes.includes("hidden"));
  screen.layout = () => bar.set({ value: 1000 });
  await link.emulator.see("100%");
  link.type("\x03");
  await loop;
});

Deno.test("a handler's failure, or an abort, ends the loop with that error", async () => {
  using test = app(9, 3);
  for (const x of [() => JSON.parse("!"), () => Promise.reject(new SyntaxError("JSON"))]) {
    await Promise.all([
      assertRejects(() => test.screen.loop({ keys: { x } }), SyntaxError, "JSON"),
      test.send("x"),
    ]);
  }
  await assertRejects(
    () => test.screen.run(new TextField(), { signal: AbortSignal.timeout(1) }),
    DOMException,
  );
  assertEquals(test.screen.layers, []);
});

Deno.test("on an inline screen, the mouse counts from the view's own top", async () => {
  await using link = await connect({ answers: true });
  link.terminal.write("1\r\n2\r\n3\r\n");
  const choice = new Screen(link.terminal, { inline: 3 }).run(
    new List({ items: ["a", "b", "c"], border: false, x: 0 }),
  );
  link.type("\x1b[<0;3;5M\r");
  assertEquals(await choice, 1);
});
