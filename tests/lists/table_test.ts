import { assertEquals, assertThrows } from "@std/assert";
import { renderText, Table } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { BARE, shown, textWith } from "../support/lists.ts";

const NAME = [{ title: "n", cell: (row) => row.name }];
const named = (names) => names.map((name) => ({ name }));
const keyed = (names, options = {}) =>
  new Table({ columns: NAME, rows: named(names), rowKey: (row) => row.name, ...BARE, ...options });

Deno.test("with rowKey the current row follows its key", () => {
  const table = keyed(keys("a b c"));
  table.current = 1;
  table.set({ rows: named(keys("x y c b")) });
  assertEquals(table.current, 3);
});

Deno.test("with rowKey the current row follows an array that was changed in place", () => {
  const table = keyed(keys("a b c"));
  table.rows.reverse();
  table.set({ rows: table.rows });
  assertEquals(table.current, 2);
});

Deno.test("when the current row goes, the one in its place is current", () => {
  const table = keyed(keys("a b c"));
  table.current = 1;
  table.set({ rows: named(keys("a c")) });
  assertEquals(table.current, 1);
});

Deno.test("rows added above leave a scrolled view on the same rows", () => {
  const table = keyed(numbered(50));
  using test = app(14, 4, table);
  table.handle([mouse(3, 2, "wheel", "wheeldown"), mouse(3, 2, "wheel", "wheeldown")]);
  const before = test.rows();
  table.set({ rows: named(["new", "newer", ...numbered(50)]) });
  assertEquals([test.rows(), table.top, table.current], [before, 8, 2]);
});

Deno.test("rows that are shuffled leave a scrolled view at the same height", () => {
  const table = keyed(numbered(50), { height: 6 });
  table.top = 10;
  table.set({ rows: table.rows.toReversed() });
  assertEquals(table.top, 10);
});

Deno.test("a view at the very top shows rows that are added there", () => {
  const table = keyed(numbered(50));
  table.set({ rows: named(["new", ...numbered(50)]) });
  assertEquals(shown(table, 12, 3), ["  n", "  new", "› line 0"]);
});

Deno.test("a table's top can be set, and Down goes on from there", () => {
  const table = keyed(numbered(100));
  table.top = 90;
  using test = app(12, 3, table);
  table.handle("down");
  assertEquals(test.rows(), ["  n", "› line 90", "  line 91"]);
});

Deno.test("a table's filter looks in every cell, and keeps the order", () => {
  const columns = [0, 1].map((at) => ({ title: "c", cell: (row) => row[at] }));
  const rows = [["zo", "x"], ["b", "c"], ["a", "One"]];
  const table = new Table({ columns, rows, sort: { column: 0 }, filter: "o", ...BARE });
  using test = app(14, 4, table);
  assertEquals(test.rows().slice(1), ["› a    One", "  zo   x", ""]);
  assertEquals([table.value, textWith(test, 1, "underline")], [2, "O"]);
});

Deno.test("s and r are typed into a table's filter", () => {
  const table = keyed(keys("a sr"), { filterable: true });
  table.handle(keys("/ s r"));
  assertEquals([table.current, table.options.sort], [1, undefined]);
});

Deno.test("several rows can be ticked, and stay so when sorted", () => {
  const table = keyed(keys("b c a"), { multiple: true });
  table.handle(keys("space end space s"));
  assertEquals(shown(table, 12, 4), ["      n ▲", "› [x] a", "  [x] b", "  [ ] c"]);
  assertEquals(table.handle("enter"), { status: "submitted", value: [0, 2] });
});

Deno.test("ticks follow their keys, however many there are", () => {
  const table = keyed(numbered(100), { multiple: true });
  table.handle(keys("ctrl+a space"));
  table.set({ rows: named(numbered(100).slice(0, 99).reverse()) });
  assertEquals(table.value, [...Array(98).keys()]);
});

Deno.test("with no rowKey, new rows reset the ticks", () => {
  const table = keyed(keys("a b"), { multiple: true, rowKey: undefined, checked: [1] });
  assertEquals(table.value, [1]);
  table.set({ rows: named(keys("c d")) });
  assertEquals(table.value, []);
});

Deno.test("a table's onChange tells of another row or another index, and not of a sort", () => {
  const seen = [];
  const table = keyed(keys("b a"), { onChange: (index) => seen.push(index) });
  table.handle(keys("down s"));
  table.set({ rows: named(keys("b a")), sort: undefined });
  table.set({ rows: named(keys("a b")) });
  table.set({ rows: named(keys("z")) });
  assertEquals(seen, [1, 0, 0]);
});

Deno.test("a table that takes no focus highlights its current row, until that is cleared", () => {
  const table = keyed(keys("a b"), { focusable: false, highlight: { italic: true } });
  using test = app(6, 3, table);
  table.current = 1;
  assertEquals(textWith(test, 2, "italic").trim(), "› b");
  table.current = -1;
  table.set({ rows: named(keys("c d")) });
  assertEquals([test.rows(), textWith(test, 2, "italic")], [["  n", "  c", "  d"], ""]);
});

Deno.test("a table that takes the focus stops at its first row", () => {
  const table = keyed(keys("a b"));
  table.current--;
  assertEquals(table.current, 0);
});

function fail() {
  throw new Error("Invalid by design");
}

for (
  const [name, bad] of Object.entries({
    "a sort by a missing column": { sort: { column: 4 } },
    "a sort by half a column": { columns: [...NAME, ...NAME], sort: { column: 0.5 } },
    "a bad width": { columns: [{ ...NAME[0], width: "wide" }] },
    "a cell that throws": { columns: [{ title: "x", cell: fail }] },
    "a compare that throws": { columns: [{ ...NAME[0], compare: fail }], sort: { column: 0 } },
    "a rowKey that throws": { rowKey: fail },
    "a tick past the end": { checked: [2] },
    "rows that are no array": { rows: undefined },
  })
) {
  Deno.test(`a table refuses ${name}, and nothing changes`, () => {
    const table = keyed(keys("b a"));
    table.current = 1;
    assertThrows(() => table.set({ title: "new", filter: "b", ...bad }), Error, "Invalid");
    assertEquals(shown(table, 8, 3), ["  n", "  b", "› a"]);
    table.set({ rows: named(keys("a c")) });
    assertEquals(table.current, 0);
  });
}

Deno.test("rows that are removed in place from a sorted table stop showing", () => {
  const table = keyed(keys("c b a"), { sort: { column: 0 } });
  table.rows.length = 1;
  assertEquals(shown(table, 8, 3), ["  n ▲", "› c", ""]);
});

Deno.test("renderText shows every row of a table, with no cell cut", () => {
  const names = [...numbered(300), "the longest of all"];
  const table = new Table({ columns: NAME, rows: named(names), border: false });
  assertEquals(renderText(table, { width: 40 }).split("\n").slice(1), names);
});

function sortedCells(cells, descending) {
  const columns = [{ title: "n", cell: String, width: 30 }];
  const table = new Table({ columns, rows: cells, sort: { column: 0, descending }, ...BARE });
  return shown(table, 40, cells.length + 1).slice(1).map((row) => row.slice(2));
}

for (
  const [kind, order] of Object.entries({
    "grouped numbers": ["15", "900", "1,200", "1,200.5", "1,000,000"],
    "numbers grouped otherwise": ["900", "1 200", "2_000", "3'000"],
    "decimal commas": ["0,125", "0,25", "0,5", "9,75", "1.234,5"],
    "negative numbers": ["-1,200", "-10", "−7", "-5", "0", "+3", "1e3"],
    "decimals": ["1.10", "1.2", "1.25"],
    "money": ["-$20", "$9.50", "$100", "$1,000.00"],
    "percentages": ["-3%", "2.25%", "2.5%", "10 %", "100%"],
    "versions": ["0.9", "1.2.0", "1.10.0-beta.2", "1.10.0-beta.10", "1.10.0", "v2.0.0"],
    "addresses": ["10.0.0.9", "10.0.0.10", "10.0.1.1"],
    "sizes": ["0", "512 B", "1.5 kB", "300 MB", "1,010 MB", "2 GB", "2 GiB", "1 TB"],
    "sizes as ls gives them": ["900", "1020K", "1.0M", "20M", "1.5G"],
    "counts": ["950", "1.2k", "30k", "2M"],
    "durations": ["800µs", "250ms", "1.5s", "2m", "2m 5s", "90 min", "2h", "1d3h", "2 weeks"],
    "ages": ["5 seconds ago", "3 minutes ago", "1 hour ago", "2 days ago", "1 year ago"],
    "clock times": ["0:59", "9:05", "59:00", "1:00:00", "1-00:00:00"],
    "numbers with a word": ["-10 °C", "-5 °C", "2.25 °C", "2.5 °C"],
    "dates": ["2023-12-31", "2024-02-01", "2024-10-01"],
    "text among numbers": ["-10", "-5", "3", "pending"],
    "names": ["2fa", "apple", "Banana", "file9", "file10"],
  })
) {
  Deno.test(`${kind} are sorted as people expect, with missing values last both ways`, () => {
    const missing = ["n/a", "", "-"];
    const mixed = [...missing, ...order.slice(1).reverse(), order[0]];
    assertEquals(sortedCells(mixed, false), [...order, ...missing]);
    assertEquals(sortedCells([...missing, ...order], true), [...order.toReversed(), ...missing]);
  });
}

Deno.test("a few sizes among many plain numbers are still sorted as sizes", () => {
  const cells = ["1", "2 GB", "300 MB", ...Array(1000).fill("512")];
  assertEquals(sortedCells(cells, true).slice(0, 3), ["2 GB", "300 MB", "512"]);
});
