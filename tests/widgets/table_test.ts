import { assert, assertEquals, assertThrows } from "@std/assert";
import { List, Table } from "../../mod.ts";
import { app, FULL, keys, mouse, numbered } from "../support/app.ts";

const PEOPLE = [["Ada", 36], ["Grace Hopper", 85], ["Linus", 9]];
const COLUMNS = [{ title: "Name", cell: ([name]) => name, width: 6 }, {
  title: "Age",
  cell: ([, age]) => `${age}`,
  align: "right",
}];

Deno.test("a table aligns, truncates and sorts, and submits the row's own index", async () => {
  using test = app(18, 6);
  const chosen = test.screen.run(new Table({ columns: COLUMNS, rows: PEOPLE, x: 0 }));
  assertEquals(test.rows(), [
    "┌──────────────┐",
    "│  Name    Age │",
    "│› Ada      36 │",
    "│  Grace…   85 │",
    "│  Linus     9 │",
    "└──────────────┘",
  ]);
  await test.send(mouse(12, 1));
  assertEquals(test.rows().slice(1, 5), [
    "│  Name    Age ▲ │",
    "│  Linus       9 │",
    "│› Ada        36 │",
    "│  Grace…     85 │",
  ]);
  await test.send("r", mouse(3, 2, "press", "left", 2));
  assertEquals(await chosen, 1);
});

Deno.test("a table's selection survives new rows", () => {
  const table = new Table({ columns: [{ title: "n", cell: (row) => row }], rows: numbered(6) });
  using test = app(20, 9, table);
  table.handle("end");
  assertEquals(
    [2, 0, 2].map((count) => (table.set({ rows: numbered(count) }), test.rows(), table.current)),
    [1, -1, 0],
  );
});

Deno.test("a key in a long table touches only the rows that show", () => {
  let calls = 0;
  const table = new Table({
    columns: [{ title: "n", cell: (row) => (calls++, row) }],
    rows: numbered(100_000),
  });
  using test = app(20, 9, table);
  calls = 0;
  table.handle("end");
  assertEquals([test.rows()[7].includes("line 99999"), calls], [true, 12]);
});

Deno.test("new data leaves the view where the user scrolled it", () => {
  const rows = numbered(50),
    table = new Table({ columns: [{ title: "n", cell: String }, COLUMNS[0]], rows, border: false }),
    list = new List({ items: rows });
  using test = app(20, 5, list, table);
  table.handle([...keys("s s"), mouse(9, 2, "wheel", "wheeldown")]);
  table.set({ rows: numbered(60), columns: table.options.columns.slice(0, 1) });
  list.top = 20;
  list.splice(0, 0, "first");
  assertEquals([test.rows()[1].includes("line 3"), list.top, table.options.sort], [
    true,
    21,
    undefined,
  ]);
});

const oneColumn = (rows, column = {}, options = {}) =>
  new Table({
    columns: [{ title: "n", cell: String, ...column }],
    rows,
    border: false,
    scrollBar: "none",
    ...FULL,
    ...options,
  });

/** A one-column table's cells, from the top down. */
function shownCells(table) {
  using test = app(20, table.rows.length + 1, table);
  const cells = test.rows().slice(1).map((row) => row.slice(2).trim());
  test.screen.remove(table);
  return cells;
}

Deno.test("a column's compare gives the order, both ways", () => {
  const sizes = ["small", "medium", "large"];
  const compare = (a, b) => sizes.indexOf(a) - sizes.indexOf(b);
  const table = oneColumn(["medium", "large", "small"], { compare });
  table.handle("s");
  assertEquals(shownCells(table), sizes);
  table.handle("r");
  assertEquals(shownCells(table), sizes.toReversed());
});

Deno.test("a column of numbers is sorted by value, and the data is left as it is", () => {
  const rows = [2.5, -5, 10, -10, 2.25];
  const table = oneColumn(rows, {}, { sort: { column: 0 } });
  assertEquals(shownCells(table), ["-10", "-5", "2.25", "2.5", "10"]);
  assertEquals(rows, [2.5, -5, 10, -10, 2.25]);
});

Deno.test("a column of names is sorted with their numbers by value", () => {
  const table = oneColumn(["file10", "file9", "File1"], {}, { sort: { column: 0 } });
  assertEquals(shownCells(table), ["File1", "file9", "file10"]);
});

Deno.test("rows that sort as equal keep their order, also in reverse", () => {
  const sort = { column: 0, descending: true };
  const table = oneColumn(["c", "a", "bb", "b"], { compare: (a, b) => a.length - b.length }, {
    sort,
  });
  assertEquals(shownCells(table), ["bb", "c", "a", "b"]);
});

Deno.test("s goes round a table's columns, and r reverses", () => {
  const table = new Table({ columns: COLUMNS, rows: PEOPLE });
  const sorts = keys("s s r r s").map((key) => {
    table.handle(key);
    const { column, descending } = table.options.sort;
    return `${column} ${descending ? "down" : "up"}`;
  });
  assertEquals(sorts, ["0 up", "1 up", "1 down", "1 up", "0 up"]);
});

Deno.test("a second click on a header reverses the order", () => {
  const table = oneColumn(["b", "c", "a"]);
  table.handle([mouse(2, 0), mouse(2, 0, "release"), mouse(2, 0)]);
  assertEquals(shownCells(table), ["c", "b", "a"]);
});

Deno.test("a sorted table's current row is set and read by its index in the data", () => {
  const table = oneColumn(["b", "c", "a"], {}, { sort: { column: 0 } });
  table.current = 0;
  table.handle("down");
  assertEquals(table.current, 1);
});

Deno.test("new rows are sorted as the old ones were", () => {
  const table = oneColumn(["b", "a"], {}, { sort: { column: 0 } });
  table.set({ rows: ["z", "x", "y"] });
  assertEquals(shownCells(table), ["x", "y", "z"]);
});

Deno.test("an empty table cannot be submitted", () => {
  assertEquals(oneColumn([]).handle("enter").status, "open");
});

Deno.test("a table refuses to sort by a column that it lacks", () => {
  assertThrows(() => oneColumn([], {}, { sort: { column: 1 } }), RangeError, "sort");
});

Deno.test("a * column takes the room that is left", () => {
  const columns = [{ title: "a", cell: String, width: "*" }, { title: "b", cell: String }];
  using test = app(14, 2, new Table({ columns, rows: [1], border: false, ...FULL }));
  assertEquals(test.rows(), ["  a         b", "› 1         1"]);
});

Deno.test("fitted columns are narrowed to fit, the widest first", () => {
  const columns = [{ title: "a", cell: () => "x".repeat(30) }, { title: "b", cell: () => "end" }];
  using test = app(18, 2, new Table({ columns, rows: [1], border: false, ...FULL }));
  assertEquals(test.rows()[1], "› xxxxxxxxx…  end");
});

Deno.test("a table that is too wide shifts sideways, with its header", () => {
  const table = oneColumn(["abcdefghijkl"], { title: "ABCDEFGHIJKL", width: 12 });
  using test = app(9, 2, table);
  table.handle(keys("right right"));
  assertEquals(test.rows(), ["  CDEFGHI", "› cdefghi"]);
});

Deno.test("a column grows when a wider cell comes into view", () => {
  const table = oneColumn([...numbered(300, ""), "a wider cell"]);
  using test = app(20, 2, table);
  table.handle("end");
  assertEquals(test.rows()[1], "› a wider cell");
});

Deno.test("a table's header is bold", () => {
  using test = app(9, 2, oneColumn([1]));
  assert(test.screen.snapshot().cell(2, 0).style.bold);
});

Deno.test("new columns keep the sort, and order the rows their own way", () => {
  const table = oneColumn(["ay", "bz", "cx"], {}, { sort: { column: 0 } });
  table.set({ columns: [{ title: "n", cell: (row) => row[1] + row[0] }] });
  assertEquals(shownCells(table), ["xc", "ya", "zb"]);
});

Deno.test("a table whose data shrinks in place keeps a current row", () => {
  const rows = [1, 2, 3];
  const table = oneColumn(rows);
  using test = app(9, 4, table);
  table.handle("end");
  rows.pop();
  assertEquals([test.rows().slice(1), table.current], [["  1", "› 2", ""], 1]);
});
