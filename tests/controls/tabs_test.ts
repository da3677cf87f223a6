import { assertEquals, assertThrows } from "@std/assert";
import { List, Panel, rows, Screen, Tabs, Terminal, TextField, TextView } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";

const panels = (names) =>
  keys(names).map((label) => ({ label, content: new Panel({ text: `page ${label}` }) }));

function running(width = 20, height = 6) {
  const [a, b, c] = keys("a b c").map((value) => new TextField({ value }));
  const changes = [];
  const tabs = new Tabs({
    pages: [{ label: "One", content: rows([[a, 1], [b, 1]]) }, { label: "Two", content: c }],
    onChange: (index) => changes.push(index),
  });
  const test = app(width, height, tabs);
  test.screen.loop();
  return { ...test, tabs, a, b, c, changes };
}

Deno.test("tabs show one page under their labels", () => {
  using test = app(12, 4, new Tabs({ pages: panels("A Bee") }));
  assertEquals(test.rows(), [" A  Bee", "━━━─────────", "page A", ""]);
});

Deno.test("a page keeps its focus", async () => {
  using test = running();
  await test.send("tab", "ctrl+pagedown", "1", "ctrl+pagedown", "2");
  assertEquals([test.a.value, test.b.value, test.c.value], ["a", "b2", "c1"]);
});

Deno.test("a page keeps its scrolling", async () => {
  const list = new List({ items: numbered(50) });
  const view = new TextView({ lines: numbered(50), wrap: true });
  const pages = [{ label: "L", content: list }, { label: "V", content: view }];
  using test = app(14, 8, new Tabs({ pages }));
  test.screen.loop();
  const seen = [];
  for (const names of ["pagedown pagedown up", "alt+2 pagedown", "alt+1", "alt+2"]) {
    await test.send(keys(names));
    seen.push(test.rows());
  }
  assertEquals(seen.slice(2), seen.slice(0, 2));
});

Deno.test("a click on a label shows its page, and puts the focus there", async () => {
  using test = running();
  await test.send(mouse(6, 0), "!");
  assertEquals([test.tabs.current, test.c.value], [1, "c!"]);
});

Deno.test("Tab reaches the labels, where arrows change the page and Down enters it", async () => {
  using test = running();
  await test.send(keys("shift+tab right right left down !"));
  assertEquals([test.changes, test.c.value], [[1, 0, 1], "c!"]);
});

Deno.test("Tab never goes to a page that does not show", async () => {
  using test = running();
  await test.send(keys("tab tab tab"));
  assertEquals([test.changes, test.screen.focus === test.a], [[], true]);
});

Deno.test("giving the focus to a widget on another page shows that page at once", () => {
  using test = running();
  test.screen.focus = test.c;
  assertEquals([test.changes, test.screen.focus === test.c, test.rows()[2]], [[1], true, "c"]);
});

Deno.test("setting current does not take the focus from elsewhere", () => {
  const field = new TextField();
  const tabs = new Tabs({ pages: panels("A B") });
  using test = app(12, 5, rows([tabs, [field, 1]]));
  test.screen.focus = field;
  tabs.current = 1;
  assertEquals([test.screen.focus === field, test.rows()[2]], [true, "page B"]);
});

Deno.test("labels that do not fit give way, but never the current one", () => {
  const tabs = new Tabs({ pages: panels("one two three four five") });
  using test = app(14, 4, tabs);
  tabs.current = 3;
  assertEquals(test.rows()[0], "… four  five");
  tabs.handle(mouse(0, 0));
  assertEquals(test.rows()[0], "… two  three …");
});

Deno.test("in two rows, the page gets one", () => {
  using test = app(12, 2, new Tabs({ pages: panels("A B") }));
  assertEquals(test.rows(), [" A  B", "page A"]);
});

Deno.test("a fitting screen follows the current page's height, in ASCII too", () => {
  const terminal = Terminal.headless({ width: 8, height: 9 }, { capabilities: { unicode: false } });
  const screen = new Screen(terminal, { inline: "fit" });
  const pages = [...panels("A"), { label: "B", content: new Panel({ text: "1\n2" }) }];
  const tabs = screen.add(new Tabs({ pages }));
  assertEquals(screen.snapshot().height, 3);
  tabs.current = 1;
  assertEquals(screen.snapshot().toString(), " A  B\n---===--\n1\n2");
});

Deno.test("new pages keep the one that shows, or else its position", () => {
  const [a, b, c] = panels("A B C");
  const tabs = new Tabs({ pages: [a, b] });
  tabs.current = 1;
  const currents = [[c, a, b], [c, a], [], [b]].map((pages) => {
    tabs.set({ pages });
    return tabs.current;
  });
  assertEquals(currents, [2, 1, -1, 0]);
});

Deno.test("bad pages and a bad current are refused, and change nothing", () => {
  const pages = panels("A B");
  const tabs = new Tabs({ pages });
  using test = app(12, 4, tabs);
  const before = test.rows();
  assertThrows(() => tabs.current = 2, RangeError, "2");
  assertThrows(() => tabs.set({ pages: [pages[1], pages[1]], title: "t" }), TypeError, "twice");
  assertThrows(() => tabs.set({ pages: [pages[1]], x: "nowhere" }), RangeError, "nowhere");
  assertThrows(() => tabs.set({ pages: [{ label: "C" }] }), TypeError, "Widget");
  assertEquals(test.rows(), before);
});

Deno.test("the labels can be given the focus", async () => {
  using test = running();
  test.screen.focus = test.tabs.bar;
  await test.send("right");
  assertEquals([test.tabs.current, test.tabs.bar.focused], [1, true]);
});

Deno.test("hidden labels leave their rows to the page", () => {
  const tabs = new Tabs({ pages: panels("A B") });
  using test = app(12, 4, tabs);
  tabs.bar.set({ hidden: true });
  assertEquals(test.rows()[0], "page A");
});
