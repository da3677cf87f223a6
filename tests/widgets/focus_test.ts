// Which widget has the focus, and how keys, clicks and the program move it.

import { assert, assertEquals } from "@std/assert";
import { Panel, ProgressBar, Screen, StatusLine, TextField, Window } from "../../mod.ts";
import { app, keys, mouse } from "../support/app.ts";
import { connect } from "../support/emulator.ts";

/** One-row fields, one under another. */
const fields = (...options) =>
  options.map((own, y) => new TextField({ x: 0, y, width: 9, ...own }));
const values = (widgets) => widgets.map((widget) => widget.value);

Deno.test("Tab and Shift+Tab go round the widgets", async () => {
  const all = fields({}, {}, {});
  using test = app(9, 3, ...all);
  test.screen.loop();
  await test.send(keys("a tab b tab c tab d shift+tab e shift+tab f"));
  assertEquals(values(all), ["ad", "bf", "ce"]);
});

Deno.test("Tab's order is that of adding, however the layers are raised", async () => {
  const all = fields({ y: 2 }, {}, { y: 0 });
  using test = app(9, 3, ...all);
  test.screen.raise(all[0]);
  test.screen.lower(all[2]);
  test.screen.loop();
  await test.send(keys("a tab b tab c"));
  assertEquals(values(all), ["a", "b", "c"]);
});

for (
  const [name, options] of [["hidden", { hidden: true }], ["unfocusable", { focusable: false }]]
) {
  Deno.test(`a widget that is ${name} never takes the focus`, async () => {
    const all = fields(options, {}, options, {});
    using test = app(9, 4, ...all);
    test.screen.loop();
    await test.send(keys("a tab b tab c"), mouse(1, 2), "d");
    assertEquals(values(all), ["", "acd", "", "b"]);
  });

  Deno.test(`a widget that becomes ${name} loses the focus`, async () => {
    const all = fields({}, {});
    using test = app(9, 2, ...all);
    test.screen.loop();
    test.screen.focus = all[1];
    await test.send("a");
    all[1].set(options);
    await test.send("b");
    assertEquals([values(all), all[1].focused], [["b", "a"], false]);
  });
}

Deno.test("a widget that is removed loses the focus, and its place in Tab's order", async () => {
  const all = fields({}, {}, {});
  using test = app(9, 3, ...all);
  test.screen.loop();
  test.screen.remove(all[0]);
  await test.send(keys("a tab b tab c"));
  assertEquals([values(all), all[0].focused], [["", "ac", "b"], false]);
});

Deno.test("panels, status lines and progress bars take no focus", () => {
  using test = app(9, 3, new Panel(), new StatusLine(), new ProgressBar());
  assertEquals(test.screen.focus, undefined);
});

Deno.test("Tab submits where the only other widget is hidden", async () => {
  const submitted = [];
  const all = fields({ value: "a", onSubmit: (text) => submitted.push(text) }, { hidden: true });
  using test = app(9, 2, ...all);
  test.screen.loop();
  await test.send("tab");
  all[1].set({ hidden: false });
  await test.send("tab");
  assertEquals([submitted, all[1].focused], [["a"], true]);
});

Deno.test("the wheel and the pointer's motion leave the focus where it is", async () => {
  const all = fields({}, {});
  using test = app(9, 2, ...all);
  test.screen.loop();
  await test.send(mouse(1, 1, "wheel", "wheeldown"), mouse(1, 1, "move", "none"), "a");
  assertEquals(values(all), ["a", ""]);
});

Deno.test("a click goes to the topmost widget that shows", async () => {
  const all = fields({}, { y: 1 }, { y: 1 }, { y: 1, hidden: true });
  using test = app(9, 2, ...all);
  test.screen.loop();
  await test.send(mouse(1, 1), "a");
  test.screen.lower(all[2]);
  await test.send(mouse(1, 1), "b");
  assertEquals(values(all), ["", "b", "a", ""]);
});

Deno.test("a window shields a widget from clicks, unless it is transparent", async () => {
  for (const transparent of [false, true]) {
    const all = fields({}, {});
    using test = app(9, 2, ...all, new Window({ x: 0, y: 1, width: 9, height: 1, transparent }));
    test.screen.loop();
    await test.send(mouse(1, 1));
    assertEquals(all[1].focused, transparent);
  }
});

Deno.test("a widget that is run holds the focus, and then gives it back", async () => {
  const [first, second, modal] = fields({}, {}, {});
  using test = app(9, 3, first, second);
  test.screen.loop();
  await test.send("tab");
  const answer = test.screen.run(modal);
  await test.send("a", mouse(1, 0), "b");
  assertEquals([modal.focused, second.focused], [true, false]);
  await test.send("tab");
  assertEquals(await answer, "ab");
  await test.send("c");
  assertEquals(values([first, second]), ["", "c"]);
});

Deno.test("the cursor is the focused widget's, unless something covers it", async () => {
  await using link = await connect({ width: 9, height: 3, fullscreen: true });
  const screen = new Screen(link.terminal);
  for (const field of fields({ value: "ab" }, { value: "other" })) screen.add(field);
  screen.refresh();
  assertEquals([link.emulator.cursor, link.emulator.modes.includes("hidden")], [
    { x: 2, y: 0 },
    false,
  ]);
  screen.add(new Panel({ text: "cover", x: 0, y: 0 }));
  screen.refresh();
  assert(link.emulator.modes.includes("hidden"));
});
