import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  Dialog,
  Form,
  inputDialog,
  List,
  messageDialog,
  Panel,
  ProgressBar,
  Screen,
  splitColumns,
  StatusLine,
  Table,
  TextField,
  TextView,
  Window,
  yesNoDialog,
} from "../../mod.ts";
import { app, FULL, keys, mouse, numbered } from "../support/app.ts";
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

Deno.test("run gives null on Escape, Ctrl+C, cancel, removal, quit and closing", async () => {
  for (
    const end of [
      (test) => test.send("escape"),
      (test) => test.send("ctrl+c"),
      (_, list) => list.cancel(),
      (test, list) => test.screen.remove(list),
      (test) => test.screen.quit(),
      (test) => test.terminal.close(),
    ]
  ) {
    using test = app(9, 3);
    const list = new List({ items: ["a"] });
    const answer = test.screen.run(list);
    await end(test, list);
    assertEquals(await answer, null);
  }
});

Deno.test("the program can submit a widget that is run", async () => {
  using test = app(9, 3);
  const field = new TextField({ value: "a" });
  const answer = test.screen.run(field);
  field.submit();
  assertEquals(await answer, "a");
});

Deno.test("quit ends the loop and the dialogs over it", async () => {
  using test = app(20, 6);
  const all = [test.screen.loop(), yesNoDialog(test.screen, "?"), inputDialog(test.screen, "?")];
  test.screen.quit();
  assertEquals([await Promise.all(all), test.screen.layers], [[undefined, null, null], []]);
});

Deno.test("a widget that was added stays after it is run, and is hidden again if it was", async () => {
  const field = new TextField({ value: "here", hidden: true });
  using test = app(9, 1, field);
  const answer = test.screen.run(field);
  assertEquals(test.rows(), ["here"]);
  await test.send("enter");
  await answer;
  assertEquals([test.rows(), test.screen.layers.length, field.options.hidden], [[""], 1, true]);
});

Deno.test("a widget that is run comes to the top", () => {
  const field = new TextField({ value: "under" });
  using test = app(9, 1, field, new Panel({ text: "cover", x: 0 }));
  test.screen.run(field);
  assertEquals(test.rows(), ["under"]);
});

Deno.test("the terminal no longer shows a widget once its run has ended", async () => {
  await using link = await connect({ width: 12, height: 4, fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.print(0, 0, "own");
  const answer = screen.run(new List({ items: ["tea"], ...FULL }));
  await link.emulator.see("tea");
  link.type("\r");
  await answer;
  assertEquals(link.emulator.rows, ["own"]);
});

Deno.test("layout runs before the first event, so that a click finds its widget", async () => {
  const list = new List({ items: ["a", "b"], border: false });
  using test = app(20, 9, list);
  test.screen.layout = () => list.set({ x: 0, y: 0 });
  test.terminal.post(mouse(2, 1));
  test.screen.loop();
  await test.send();
  assertEquals(list.current, 1);
});

Deno.test("layout runs for each refresh and snapshot, with the screen's area", () => {
  const areas = [];
  using test = app(9, 3);
  test.screen.layout = (area) => areas.push(area);
  test.screen.refresh();
  test.screen.refresh();
  test.screen.snapshot();
  assertEquals(areas, Array(3).fill({ x: 0, y: 0, width: 9, height: 3 }));
});

Deno.test("what layout derives from the program's state shows after each key", async () => {
  await using link = await connect({ width: 12, height: 2, fullscreen: true });
  const screen = new Screen(link.terminal);
  const status = screen.add(new StatusLine());
  let count = 0;
  screen.layout = () => status.set({ text: `count ${count}` });
  screen.loop({ keys: { "+": () => count++ } });
  await link.emulator.see("count 0");
  link.type("+");
  await link.emulator.see("count 1");
});

Deno.test("a frame follows an async callback's end", async () => {
  await using link = await connect({ width: 12, height: 2, fullscreen: true });
  const screen = new Screen(link.terminal);
  const status = screen.add(new StatusLine());
  const work = Promise.withResolvers();
  let text = "";
  screen.layout = () => status.set({ text });
  async function load() {
    text = "loading";
    text = await work.promise;
  }
  screen.loop({ keys: { l: load } });
  link.type("l");
  await link.emulator.see("loading");
  work.resolve("loaded");
  await link.emulator.see("loaded");
});

Deno.test("each change that the program makes in the loop is drawn with no key", async () => {
  await using link = await connect({ width: 30, height: 9, fullscreen: true });
  const screen = new Screen(link.terminal);
  const at = (y, height = 1) => ({ x: 0, y, width: 30, height, border: false, scrollBar: "none" });
  const list = screen.add(new List({ items: ["i0", "i1", "i2"], ...at(0) }));
  const columns = [{ title: "n", cell: String }];
  const table = screen.add(new Table({ columns, rows: ["r0", "r1"], ...at(1, 2) }));
  const view = screen.add(new TextView({ lines: ["v0", "v1"], ...at(3) }));
  const form = screen.add(new Form({ fields: [{ name: "a", label: "A" }], ...at(4) }));
  const field = screen.add(new TextField(at(5)));
  const window = screen.add(new Window({ x: 0, y: 6, width: 9, height: 1 }));
  const panel = new Panel({ text: "panel", ...at(7) });
  screen.loop();
  for (
    const [change, shown] of [
      [() => list.current = 1, "i1"],
      [() => list.top = 2, "i2"],
      [() => list.splice(0, 3, "spliced"), "spliced"],
      [() => table.current = 1, "r1"],
      [() => view.top = 1, "v1"],
      [() => view.append("appended"), "appended"],
      [() => form.fill({ a: "filled" }), "filled"],
      [() => field.value = "assigned", "assigned"],
      [() => field.handle("!"), "assigned!"],
      [() => window.print(0, 0, "printed"), "printed"],
      [() => screen.focus = form, "› A"],
      [() => screen.add(panel), "panel"],
      [() => screen.remove(panel), /printed$/],
    ]
  ) {
    await screen.idle();
    change();
    await link.emulator.see(shown);
  }
});

Deno.test("a burst of keys costs one frame", async () => {
  await using link = await connect({ width: 30, height: 1, fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.run(new TextField());
  await screen.idle();
  const before = link.writes.length;
  link.type("abcdefghij");
  await link.emulator.see("abcdefghij");
  assertEquals(link.writes.length - before, 1);
});

Deno.test("an error in drawing ends the loop", async () => {
  using test = app(9, 3);
  const loop = test.screen.loop();
  let broken = false;
  const failed = assertRejects(() => loop, Error, "cannot draw");
  test.screen.layout = () => {
    if (!broken) return;
    broken = false;
    throw new Error("cannot draw");
  };
  broken = true;
  await failed;
});

Deno.test("a title is not dragged with movable: false, nor by the right button", async () => {
  for (const [options, button] of [[{ movable: false }, "left"], [{}, "right"]]) {
    const panel = new Panel({ text: "hi", border: true, x: 2, y: 2, ...options });
    using test = app(20, 9, panel);
    test.screen.loop();
    await test.send(mouse(3, 2, "press", button), mouse(9, 5, "drag", button));
    assertEquals([panel.bounds.x, panel.bounds.y], [2, 2]);
  }
});

Deno.test("a dragged widget comes to the top, and stays on the screen", async () => {
  const panel = new Panel({ text: "hi", border: true, x: 2, y: 2 });
  using test = app(20, 9, panel, new Panel({ text: "x", x: 0, y: 0 }));
  test.screen.loop();
  await test.send(mouse(3, 2), mouse(50, 50, "drag"));
  assertEquals([panel.bounds.x, panel.bounds.y], [16, 6]);
  assert(test.screen.layers.at(-1) === panel);
});

Deno.test("a screen refuses itself, and what is no layer", () => {
  using test = app(9, 3);
  assertThrows(() => test.screen.add(test.screen), TypeError, "itself");
  assertThrows(() => test.screen.add("text"), TypeError, "text");
});

Deno.test("raising or lowering does not add a layer", () => {
  using test = app(9, 3);
  test.screen.raise(new Panel());
  test.screen.lower(new Panel());
  assertEquals(test.screen.layers, []);
});

Deno.test("a widget that is run keeps its anchors through a resize", async () => {
  using test = app(20, 9);
  const field = new TextField({ x: "right", y: "bottom", width: 12 });
  test.screen.run(field);
  for (const size of [{ width: 0, height: 0 }, { width: 30, height: 5 }]) {
    test.terminal.resize(size);
    await test.send();
  }
  assertEquals(field.bounds, { x: 18, y: 4, width: 12, height: 1 });
});

Deno.test("a refusal that the program's submit meets is drawn with no key", async () => {
  await using link = await connect({ width: 30, height: 3, fullscreen: true });
  const screen = new Screen(link.terminal);
  const field = new TextField({ required: true });
  screen.run(field);
  await screen.idle();
  field.submit();
  await link.emulator.see("This is required");
});

Deno.test("once its loop has ended, a screen takes no more of the terminal's events", async () => {
  using test = app(9, 3);
  const loop = test.screen.loop();
  await test.send();
  test.screen.quit();
  await loop;
  await test.send("x");
  assertEquals((await test.terminal.readKey({ timeout: 0 }))?.name, "x");
});
