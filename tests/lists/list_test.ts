import { assert, assertEquals, assertThrows } from "@std/assert";
import { List, Panel, renderText, rows, Screen, ScrollView, span } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { BARE, shown, textWith } from "../support/lists.ts";

const FRUIT = ["Apple", "Banana", "Cherry", "Mango"];

Deno.test("a filter shows the matching items, and marks each match", () => {
  using test = app(12, 3, new List({ items: FRUIT, filter: "AN", ...BARE }));
  assertEquals(test.rows(), ["› Banana", "  Mango", ""]);
  assertEquals([textWith(test, 0, "underline"), textWith(test, 1, "underline")], ["anan", "an"]);
});

Deno.test("a filtered list gives indices of items", () => {
  const list = new List({ items: FRUIT, filter: "an" });
  assertEquals(list.handle(keys("down enter")), { status: "submitted", value: 3 });
});

for (
  const [label, filter, marked] of [
    ["İİ stanbul", "stan", "stan"],
    ["İzmir", "iz", "İz"],
    ["ΟΔΟΣ", "οδοσ", "ΟΔΟΣ"],
    ["cafe\u0301s", "fé", "fe\u0301"],
    ["a.*b", ".*", ".*"],
    [[span("ab", { bold: true }), "cd"], "bc", "bc"],
  ]
) {
  Deno.test(`the filter ${filter} marks ${marked}`, () => {
    using test = app(14, 1, new List({ items: ["other", label], filter, ...BARE }));
    assertEquals(textWith(test, 0, "underline"), marked);
  });
}

Deno.test("a shorter filter brings rows back", () => {
  const list = new List({ items: FRUIT, filter: "ang", ...BARE });
  list.set({ filter: "an" });
  assertEquals(shown(list, 12, 2), ["  Banana", "› Mango"]);
});

Deno.test("a filter that matches nothing says so, and cannot be submitted", () => {
  const list = new List({ items: FRUIT, filter: "zz", ...BARE });
  assertEquals(shown(list, 12, 1), ["  no match"]);
  assertEquals([list.current, list.handle("enter").status], [-1, "open"]);
});

Deno.test("the current row comes back after a filter that matched nothing", () => {
  const list = new List({ items: FRUIT });
  list.current = 2;
  list.set({ filter: "zz" });
  list.set({ filter: undefined });
  assertEquals(list.current, 2);
});

Deno.test("Ctrl+A ticks what passes the filter, and hidden ticks stay", () => {
  const list = new List({ items: FRUIT, multiple: true });
  list.handle("space");
  list.set({ filter: "an" });
  list.handle("ctrl+a");
  assertEquals(list.value, [0, 1, 3]);
});

Deno.test("spliced rows are filtered too", () => {
  const list = new List({ items: FRUIT, filter: "an", ...BARE });
  list.splice(0, 0, "Fig", "Orange");
  assertEquals(shown(list, 12, 3), ["  Orange", "› Banana", "  Mango"]);
});

Deno.test("a heading is skipped, and shows while one of its group passes", () => {
  const items = [
    { label: "Red", heading: true },
    "Cherry",
    { label: "Yellow", heading: true },
    "Banana",
  ];
  const list = new List({ items, ...BARE });
  assertEquals(shown(list, 12, 4), ["  Red", "› Cherry", "  Yellow", "  Banana"]);
  list.set({ filter: "ban" });
  assertEquals(shown(list, 12, 3), ["  Yellow", "› Banana", ""]);
});

Deno.test("without filterable, / is left to the program", () => {
  assertEquals(new List({ items: FRUIT }).handle("/"), { status: "open", handled: false });
});

Deno.test("after /, typing filters, even by keys that are bound or that move", () => {
  const bindings = { n: "down", o: () => list.cancel() };
  const list = new List({ items: FRUIT, filterable: true, keys: bindings, ...BARE });
  list.handle(keys("/ n g x backspace o"));
  assertEquals(shown(list, 16, 2), ["/ ngo     1 row", "› Mango"]);
});

Deno.test("Enter ends typing and keeps the filter, and the next submits", () => {
  const list = new List({ items: FRUIT, filterable: true });
  assertEquals(list.handle(keys("/ a n enter G")).status, "open");
  assertEquals(list.handle("enter"), { status: "submitted", value: 3 });
});

Deno.test("Escape clears a typed filter, and the next cancels", () => {
  const list = new List({ items: FRUIT, filterable: true });
  list.handle(keys("/ a n escape"));
  assertEquals([list.options.filter, list.handle("escape").status], ["", "cancelled"]);
});

Deno.test("an always filterable list takes typing and pastes at once", () => {
  const list = new List({ items: FRUIT, filterable: "always" });
  const outcome = list.handle(["x", "ctrl+u", "c", { type: "paste", text: "her\n" }, "enter"]);
  assertEquals(outcome, { status: "submitted", value: 2 });
});

Deno.test("a click under the filter line chooses the row that is there", () => {
  const list = new List({ items: FRUIT, filterable: "always", ...BARE });
  list.handle(mouse(3, 2));
  assertEquals(list.current, 1);
});

const MENU = [
  { label: "Open", hotKey: "o" },
  { label: "Save", hotKey: "ctrl+s" },
  { label: "Exit", hotKey: "x" },
  { label: "Undo", hotKey: "u", disabled: true },
];

Deno.test("a hot key submits its item, unless that is disabled", () => {
  const statuses = keys("x ctrl+s u").map((key) => new List({ items: MENU }).handle(key).value);
  assertEquals(statuses, [2, 1, undefined]);
});

Deno.test("a hot key ticks its item in a multiple list", () => {
  const list = new List({ items: MENU, multiple: true });
  assertEquals([list.handle(keys("x o")).status, list.value], ["open", [0, 2]]);
});

Deno.test("a hot key is underlined, or else named", () => {
  using test = app(16, 3, new List({ items: MENU, ...BARE }));
  assertEquals([test.rows()[1], textWith(test, 2, "underline")], ["  Save  ctrl+s", "x"]);
});

Deno.test("items can be centred", () => {
  const list = new List({ items: ["ab", "abcdef"], align: "center", ...BARE });
  assertEquals(shown(list, 12, 2), ["›    ab", "   abcdef"]);
});

Deno.test("a long label ends in an ellipsis, between clusters", () => {
  const list = new List({ items: ["abcdefghij", "世界世界世"], ...BARE });
  assertEquals(shown(list, 8, 2), ["› abcde…", "  世界…"]);
});

Deno.test("hints stand in a column", () => {
  const items = [{ label: "a", hint: "one" }, { label: "世界", hint: "two" }, "with no hint"];
  assertEquals(shown(new List({ items, ...BARE }), 20, 2), ["› a     one", "  世界  two"]);
});

Deno.test("a very long label leaves the other hints in sight", () => {
  const items = [{ label: "a", hint: "one" }, { label: "x".repeat(50), hint: "two" }];
  assertEquals(shown(new List({ items, ...BARE }), 14, 1), ["› a        one"]);
});

Deno.test("after top is set, Down goes on from what shows", () => {
  const list = new List({ items: numbered(100), height: 7 });
  list.top = 20;
  list.handle("down");
  assertEquals([list.top, list.current], [20, 20]);
});

Deno.test("a top that is set before the list has its size is kept", () => {
  const list = new List({ items: numbered(100), ...BARE });
  list.top = 85;
  assertEquals(list.top, 76);
  assertEquals(shown(list, 12, 8)[0], "  line 85");
});

Deno.test("onChange is called once for each change, by the user or the program", () => {
  const seen = [];
  const list = new List({ items: FRUIT, onChange: (index) => seen.push(index) });
  list.handle(keys("up down x"));
  list.current = 2;
  list.current = 2;
  list.splice(0, 1);
  list.set({ filter: "mango" });
  list.set({ items: [] });
  assertEquals(seen, [1, 2, 1, 2, -1]);
});

Deno.test("a multiple list's onChange is for its ticks", () => {
  const seen = [];
  const list = new List({ items: FRUIT, multiple: true, onChange: (ticks) => seen.push(ticks) });
  list.handle(keys("down space down"));
  list.splice(3, 1);
  list.set({ items: FRUIT });
  assertEquals(seen, [[1], []]);
});

Deno.test("bad options are refused, and change nothing", () => {
  const list = new List({ items: FRUIT, title: "old" });
  for (
    const bad of [{ filter: 3 }, { align: "middle" }, { filterable: "yes" }, { items: [null] }, {
      items: [{ label: "a", hotKey: "ctrl+nope" }],
    }, { scrollBar: "up" }]
  ) {
    assertThrows(() => list.set({ title: "new", ...bad }), Error, "Invalid");
    assertThrows(() => new List({ items: FRUIT, ...bad }), Error, "Invalid");
  }
  assertEquals([list.options.title, list.items], ["old", FRUIT]);
});

Deno.test("renderText shows every item whole, and leaves the list as it was", () => {
  const items = [...numbered(300), "the longest of all"];
  const list = new List({ items, border: false });
  using test = app(12, 4, list);
  list.current = 50;
  const before = test.rows();
  assertEquals(renderText(list, { width: 40 }).split("\n"), items);
  assertEquals(test.rows(), before);
});

Deno.test("in a scroll view, the current row is kept in sight and a page is what shows", async () => {
  const list = new List({ items: numbered(100), border: false });
  const content = rows([[new Panel({ text: "head" }), "fit"], [list, "fit"]]);
  using test = app(12, 4, new ScrollView({ content, scrollBar: "none" }));
  test.screen.focus = list;
  test.screen.loop();
  await test.send(keys("down down down down"));
  assertEquals(test.rows().at(-1), "› line 4");
  await test.send("pagedown");
  assertEquals(test.rows().at(-1), "› line 8");
});

Deno.test("a contained list leaves a turn of the wheel that it cannot use", () => {
  const list = new List({ items: numbered(100), ...BARE });
  using _test = app(12, 4, rows([list]));
  const handled = keys("wheelup wheeldown").map((way) =>
    list.handle(mouse(2, 1, "wheel", way)).handled
  );
  assertEquals(handled, [false, true]);
});

Deno.test("a style that changes inside a nested span shows", async () => {
  await using link = await connect({ width: 8, height: 1, fullscreen: true });
  const item = { label: span([span("a")]) };
  const screen = new Screen(link.terminal);
  screen.add(new List({ items: [item], ...BARE }));
  screen.refresh();
  item.label = span([span("a", { italic: true })]);
  screen.refresh();
  assert(link.emulator.cell(2, 0).isItalic());
});

Deno.test("CR LF submits a list once", async () => {
  await using link = await connect({ fullscreen: true });
  const submitted = [];
  const screen = new Screen(link.terminal);
  screen.add(new List({ items: FRUIT, onSubmit: (index) => submitted.push(index) }));
  screen.loop();
  link.type("\r\nG");
  await link.emulator.see("› Mango");
  assertEquals(submitted, [0]);
});

Deno.test("rows added after a page key leave the view, with no frame between", () => {
  const list = new List({ items: numbered(7), height: 7 });
  list.handle("pagedown");
  list.splice(7, 0, ...numbered(20));
  assertEquals(list.top, 2);
});

Deno.test("every hint moves when one label grows", async () => {
  await using link = await connect({ width: 20, height: 2, fullscreen: true });
  const items = [{ label: "a", hint: "one" }, { label: "b", hint: "two" }];
  const screen = new Screen(link.terminal);
  screen.add(new List({ items, ...BARE }));
  screen.refresh();
  items[1].label = "bbb";
  screen.refresh();
  assertEquals(link.emulator.rows, ["› a    one", "  bbb  two"]);
});
