import { assertEquals } from "@std/assert";
import { List, Table } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";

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
