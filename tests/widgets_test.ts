// Widgets, driven as users test their own programs: headless, with post and snapshot.

import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { Buffer } from "node:buffer";
import {
  Dialog,
  Form,
  inputDialog,
  keyEvent,
  List,
  messageDialog,
  Panel,
  ProgressBar,
  Screen,
  span,
  splitColumns,
  StatusLine,
  Table,
  Terminal,
  TextField,
  TextView,
  Widget,
  yesNoDialog,
} from "../mod.ts";
import { connect, until } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import { fc } from "./support/packages.ts";

const mouse = (x, y, action = "press", button = "left", clicks = 1) => ({
  type: "mouse",
  x,
  y,
  action,
  button,
  clicks,
  ctrl: false,
  alt: false,
  shift: false,
});
const numbered = (count, prefix = "line ") =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const keys = (names) => names.split(" ");
const typing = (text) => [{ type: "paste", text }, "enter"];

function app(width, height, ...widgets) {
  const terminal = Terminal.headless({ width, height }), screen = new Screen(terminal);
  for (const widget of widgets) screen.add(widget);
  return {
    terminal,
    screen,
    rows: () => screen.snapshot().toString().split("\n"),
    send(...events) {
      for (const event of events.flat()) {
        terminal.post(typeof event === "string" ? keyEvent(event) : event);
      }
      return screen.idle();
    },
    [Symbol.dispose]: () => void terminal.close(),
  };
}
const FULL = { width: "100%", height: "100%" };

Deno.test("a list fits its rows, is centred, submits an index, and leaves nothing behind", async () => {
  using test = app(16, 6);
  const choice = test.screen.run(
    new List({
      title: "Tea",
      items: ["Green", { label: "Red", disabled: true }, span("烏龍", { bold: true })],
    }),
  );
  await test.send("down");
  assertEquals(test.rows(), [
    "  ┌─ Tea ───┐",
    "  │  Green  │",
    "  │  Red    │",
    "  │› 烏龍   │",
    "  └─────────┘",
    "",
  ]);
  await test.send("enter");
  assertEquals([await choice, test.rows().join("")], [2, ""]);
});

Deno.test("a list's keys", () => {
  for (
    const [names, current] of Object.entries({
      "down down up": 1,
      "pagedown ctrl+f": 10,
      "end pageup": 94,
      "G ctrl+b": 94,
      ">": 99,
      "end home": 0,
      "end 1": 0,
      "end <": 0,
      "end g up": 0,
    })
  ) {
    assertEquals(new List({ items: numbered(100), height: 7 }).handle([...keys(names), "enter"]), {
      status: "submitted",
      value: current,
    });
  }
  const list = new List({ items: ["a"] });
  assertEquals(["x", "up", "escape", "tab"].map((key) => list.handle(key)), [
    { status: "open", handled: false },
    { status: "open", handled: true },
    { status: "cancelled" },
    { status: "submitted", value: 0 },
  ]);
  assertEquals(new List({ items: [] }).handle(keys("down end enter")).status, "open");
});

Deno.test("a list shifts sideways, numbers its rows, and has a scroll bar", () => {
  const list = new List({
    items: numbered(4, "abcdefgh"),
    numbered: true,
    scrollBar: "left",
    border: false,
    ...FULL,
  });
  using test = app(10, 2, list);
  assertEquals(test.rows(), ["┃› 1. abcd", "│  2. abcd"]);
  list.handle(keys("end $ left"));
  assertEquals([test.rows(), list.top], [["│  bcdefgh", "┃› bcdefgh"], 2]);
  list.handle("|");
  list.top = 1;
  assertEquals(test.rows()[0].slice(1), "  2. abcd");
});

Deno.test("a list's current row and ticks stay with their items", () => {
  const list = new List({ items: ["a", "b", "c"], multiple: true });
  list.handle(keys("down space"));
  list.splice(list.current, 0, "before");
  list.splice(0, 1);
  list.splice(Infinity, 0, "last");
  assertEquals([list.items, list.current, list.value], [["before", "b", "c", "last"], 1, [1]]);
});

Deno.test("inverting leaves disabled rows, and the OK button submits", async () => {
  using test = app(13, 4);
  const items = [
    { label: "A", checked: true, disabled: true },
    { label: "B", disabled: true },
    "C",
  ];
  const chosen = test.screen.run(
    new List({ items, multiple: true, button: "OK", border: false, ...FULL }),
  );
  await test.send("ctrl+r");
  assertEquals(test.rows(), ["  [x] A", "  [ ] B", "› [x] C", "   [ OK ]"]);
  await test.send(mouse(3, 1), mouse(5, 3));
  assertEquals(await chosen, [0, 2]);
});

Deno.test("the frame: titles, chosen characters, a shadow, and sizes less a margin", () => {
  const border = { line: "double", topLeft: "*" };
  using test = app(
    16,
    8,
    new Panel({
      text: "one two three",
      title: "A\nB",
      titleAlign: "center",
      border,
      shadow: true,
      width: "100%-5",
      x: "left",
      y: 0,
    }),
    new Panel({ text: "x", title: "Bar", align: "right", width: 6, x: "right", y: "bottom" }),
  );
  assertEquals(test.rows(), [
    "*═══ A ═══╗",
    "║    B    ║░",
    "║one two  ║░",
    "║three    ║░",
    "╚═════════╝░",
    " ░░░░░░░░░░░",
    "           Bar",
    "               x",
  ]);
  assert(test.screen.snapshot().cell(15, 6).style.reverse);
});

Deno.test("bindings, and hooks before and after a key", () => {
  const seen = [];
  const list = new List({
    items: numbered(9),
    keys: { j: "down", "shift+q": () => list.cancel() },
    beforeEvent: (event) => event.name !== "end",
    afterEvent: (event, { status }) => seen.push(`${event.name} ${status}`),
  });
  list.handle(keys("j end Q j"));
  assertEquals([list.current, seen], [1, ["j open", "Q cancelled"]]);
  assertThrows(() => new List({ items: [], keys: { "control+a": "up" } }), RangeError, "control+a");
});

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

Deno.test("a text view follows the tail until the user scrolls up", () => {
  const view = new TextView({ border: false, scrollBar: "none", maxLines: 5 });
  using test = app(10, 2, view);
  view.append("a\nb\nc\n");
  assertEquals(test.rows(), ["b", "c"]);
  view.handle("up");
  view.append("d");
  view.splice(0, 0, "top");
  assertEquals(test.rows(), ["top", "a"]);
  view.handle("G");
  view.append(["e", span("\x1b", { bold: true })]);
  assertEquals([test.rows(), view.lines.length], [["d", "e␛"], 5]);
  view.splice(1, 3);
  assertEquals(test.rows(), ["a", "e␛"]);
});

Deno.test("a text view's keys", () => {
  for (
    const [names, top] of Object.entries({
      "down down up": 1,
      "space f F ctrl+f pagedown": 25,
      "G b B ctrl+b pageup": 75,
      ">": 95,
      "G 1": 0,
      "G <": 0,
      "G g": 0,
      "G home": 95,
    })
  ) {
    assertEquals([
      names,
      new TextView({ lines: numbered(100), height: 7 }).handle([...keys(names), "enter"]).value,
    ], [names, top]);
  }
});

Deno.test("a text view shifts sideways or wraps, and searches", () => {
  const view = new TextView({
    lines: ["one two three four", "x", "y", "TWO (2)"],
    border: false,
    scrollBar: "none",
  });
  using test = app(10, 2, view);
  const after = (...events) => (view.handle(events.flat()), test.rows());
  assertEquals([after("end")[0], after("left")[0], after("|")[0]], [
    "hree four",
    "three four",
    "one two th",
  ]);
  assertEquals([after("w"), after("down")], [["one two", "three four"], ["three four", "x"]]);
  assertEquals([after("/", "t"), after(typing("wo"))], [["three four", "/t"], [
    "one two",
    "three four",
  ]]);
  assertEquals([3, 4, 6, 7].map((x) => test.screen.snapshot().cell(x, 0).style.reverse), [
    undefined,
    true,
    true,
    undefined,
  ]);
  assertEquals([after("n"), view.search("(2"), after("/", typing("zz"))[1]], [
    ["y", "TWO (2)"],
    3,
    "Not found",
  ]);
});

Deno.test("a text view loads and saves, and a failure keeps the content", async () => {
  using files = folder();
  const bytes = Buffer.from("\ufeffé\r\nb\n", "utf16le"), view = new TextView({ border: false });
  using test = app(200, 4, view);
  const shows = (text) =>
    until(() => test.rows().at(-1).includes(text), () => test.rows().join("\n"));
  view.handle(["l", ...typing(files.write("in", bytes))]);
  await until(() => view.lines.length === 2);
  view.handle(["S", ...typing(files.write("out", "precious"))]);
  await shows("Replace");
  view.handle(typing("y"));
  await shows("Saved");
  assertEquals([...Deno.readFileSync(files.path("out"))], [...bytes]);
  await assertRejects(() => view.load(files.root), Error, "is a directory");
  await shows("is a directory");
  assertEquals(view.lines, ["é", "b"]);
});

Deno.test("a text view runs a command with no shell, in colour, until it is aborted", async () => {
  const view = new TextView(), aborter = new AbortController();
  const run = (source, options) =>
    view.run([Deno.execPath(), "eval", "--no-config", source, "$HOME; x"], options);
  assertEquals(await run('console.log("\\x1b[31mred\\n10%%\\r" + Deno.args[0]); Deno.exit(3)'), 3);
  assertEquals(view.lines, [[span("red", { fg: "red" })], [span("$HOME; x", { fg: "red" })]]);
  const endless = run('console.error("started"); setInterval(() => {}, 1000)', {
    signal: aborter.signal,
  });
  await until(() => view.lines.length === 3);
  aborter.abort(new Error("enough"));
  await assertRejects(() => endless, Error, "enough");
  await assertRejects(() => view.run(["no-such-program"]), Error, 'Cannot run "no-such-program"');
  await assertRejects(() => view.run("ls -l"), TypeError, "array");
});

Deno.test("a form edits each kind of field, and validates", async () => {
  using test = app(26, 10);
  const values = test.screen.run(
    new Form({
      ...FULL,
      border: false,
      buttons: [{ label: "OK" }, { label: "No", action: "cancel" }],
      fields: [
        {
          name: "user",
          label: "User",
          value: "a",
          validate: (text) => text.length > 1 || "Too short",
        },
        { name: "pin", label: "PIN", type: "password" },
        { name: "age", label: "Age", type: "number", min: 1 },
        { name: "ok", label: "Agree", type: "checkbox" },
        { name: "size", label: "Size", type: "choice", choices: ["S", "M", "L"] },
        { name: "note", label: "Note", multiline: true },
      ],
    }),
  );
  await test.send(keys("tab 4 2 tab 0 down space tab left tab x enter y tab enter b enter"));
  assertEquals(test.rows(), [
    "  User  ab",
    "  PIN   ••",
    "› Age   0",
    "  Agree [x]",
    "  Size  < L >",
    "  Note  x",
    "        y",
    "",
    "✗ Must be at least 1",
    "      [ OK ]  [ No ]",
  ]);
  await test.send(keys(", 5 home 1"), mouse(7, 9));
  assertEquals(await values, {
    user: "ab",
    pin: "42",
    age: 10.5,
    ok: true,
    size: "L",
    note: "x\ny",
  });
});

Deno.test("clicks move among two fields, in a form and on their own", async () => {
  const form = new Form({
    ...FULL,
    border: false,
    fields: [{ name: "a", label: "A" }, { name: "b", label: "B" }],
  });
  const fields = [0, 1].map((y) => new TextField({ y, width: "100%" }));
  for (const widgets of [[form], fields]) {
    using test = app(20, 2, ...widgets);
    test.screen.loop();
    await test.send(mouse(4, 0), "a", mouse(4, 1), "b", mouse(4, 0), "end", "c");
  }
  assertEquals([form.value, fields.map((field) => field.value)], [{ a: "ac", b: "b" }, [
    "ac",
    "b",
  ]]);
});

Deno.test("a text field keeps the real cursor at the insertion point", async () => {
  await using link = await connect({ fullscreen: true });
  const text = new Screen(link.terminal).run(new TextField({ x: 10, y: 1, width: 6 }));
  link.type("한글");
  await link.emulator.see("한글");
  assertEquals([link.emulator.cursor, link.emulator.modes.includes("hidden")], [
    { x: 14, y: 1 },
    false,
  ]);
  link.type("abc\x1b[200~d\re\x1b[201~");
  await link.emulator.see(/ {10}bcd e$/);
  link.type("\r");
  assertEquals(await text, "한글abcd e");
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

Deno.test("a dialog stays on top and in sight, and its double click stops there", async () => {
  const submitted = [],
    list = new List({ items: numbered(20), ...FULL, onSubmit: (index) => submitted.push(index) });
  using test = app(40, 12, list);
  test.screen.loop();
  const dialog = new Dialog({ text: "Sure?", x: 25, y: 7 }), answer = test.screen.run(dialog);
  test.screen.add(new Panel({ ...FULL, hidden: true }));
  test.terminal.resize({ width: 20, height: 6 });
  await test.send();
  assertEquals([test.screen.layers.at(-1) === dialog, dialog.bounds], [true, {
    x: 8,
    y: 1,
    width: 12,
    height: 5,
  }]);
  await test.send(mouse(13, 4), mouse(13, 4, "press", "left", 2));
  assertEquals([await answer, submitted], [0, []]);
});

Deno.test("a dialog that does not fit scrolls, and keeps its current button in sight", () => {
  const dialog = new Dialog({
    text: "a\nb\nc\nd",
    buttons: ["Save", "Discard"],
    border: false,
    padding: 0,
  });
  using test = app(14, 3, dialog);
  assertEquals(test.rows(), ["a            ┃", "b            │", "[ Save ]  [ Di"]);
  dialog.handle(keys("pagedown right"));
  assertEquals(test.rows(), ["c            │", "d            ┃", "]  [ Discard ]"]);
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

Deno.test("a search finds the row within a wrapped line", () => {
  const view = new TextView({
    lines: [`${"word ".repeat(99)}needle`, "a", "b"],
    wrap: true,
    border: false,
    scrollBar: "none",
  });
  using test = app(12, 2, view);
  assertEquals([view.search("NEEDLE"), test.rows()[0]], [0, "word needle"]);
});

Deno.test("a form's values can be filled in, and its callbacks' errors reject", async () => {
  using test = app(40, 9);
  const fields = [{ name: "a", label: "A", value: "kept" }, {
    name: "b",
    label: "B",
    type: "checkbox",
  }];
  const form = new Form({
    fields,
    buttons: [{ label: "Go", action: () => Promise.reject(new Error("button")) }],
    onSubmit: () => JSON.parse("!"),
  });
  form.fill({ b: true });
  assertEquals(form.value, { a: "kept", b: true });
  await Promise.all([assertRejects(() => test.screen.run(form), SyntaxError), test.send("enter")]);
  await Promise.all([
    assertRejects(() => test.screen.run(form), Error, "button"),
    test.send("shift+tab", "enter"),
  ]);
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

Deno.test("users can write a widget", async () => {
  class Counter extends Widget {
    value = 0;
    fit = () => ({ width: 3, height: 1 });
    respond = (event) => event.name === "+" && ++this.value > 0;
    draw(content) {
      content.print(0, 0, `${this.value}`);
    }
  }
  using test = app(5, 3);
  const count = test.screen.run(new Counter({ border: true }));
  await test.send("+", "+");
  assertEquals(test.rows(), ["┌───┐", "│2  │", "└───┘"]);
  await test.send("enter");
  assertEquals(await count, 2);
});

const WIDGETS = {
  list: (count, options) =>
    new List({
      items: numbered(count, "世界 "),
      multiple: count % 2 === 1,
      button: "OK",
      ...options,
    }),
  table: (count, options) =>
    new Table({
      columns: [...COLUMNS, { title: "*", cell: () => "世界".repeat(9), width: "*" }],
      rows: numbered(count),
      ...options,
    }),
  text: (count, options) =>
    new TextView({
      lines: numbered(count, "a 世界\tlong line "),
      files: false,
      maxLines: 20,
      ...options,
    }),
  field: (count, options) =>
    new TextField({
      value: "世".repeat(count),
      multiline: count % 2 === 1,
      required: true,
      ...options,
    }),
  form: (count, options) =>
    new Form({
      fields: ["text", "number", "password", "checkbox"].slice(0, count % 5).map((type) => ({
        name: type,
        label: type,
        type,
      })),
      buttons: count % 2 ? [{ label: "OK" }] : [],
      ...options,
    }),
  dialog: (count, options) =>
    new Dialog({ text: "word ".repeat(count), buttons: ["a", "b"].slice(count % 3), ...options }),
  panel: (count, options) => new Panel({ text: "世界 ".repeat(count), ...options }),
  status: (count, options) =>
    new StatusLine({ text: "世界".repeat(count), right: "right", ...options }),
  progress: (count, options) =>
    new ProgressBar({ value: count, total: 9, label: "label", ...options }),
};

Deno.test("each widget that takes the focus shows it with no colour", () => {
  for (const name of ["list", "table", "text", "field", "form", "dialog"]) {
    const widget = WIDGETS[name](3, { border: false }), other = new List({ items: [], width: 0 });
    using test = app(30, 8, widget, other);
    const look = () =>
        test.screen.snapshot().render({ colorDepth: 1 }) +
        JSON.stringify(test.screen.snapshot().cursor),
      focused = look();
    test.screen.focus = other;
    assert(look() !== focused, name);
  }
});

Deno.test("no events and no size make a widget throw, or draw outside itself", async () => {
  const key = fc.constantFrom(
    ...keys(
      "up down left right home end pageup pagedown tab shift+tab enter space backspace ctrl+a ctrl+r ctrl+w $ / n w s r a 世 1",
    ),
  );
  const spot = fc.integer({ min: -1, max: 30 }),
    length = fc.oneof(spot, fc.constantFrom("100%", "50%-3"));
  const event = fc.oneof(
    key,
    key,
    fc.string({ unit: "binary" }).map((text) => ({ type: "paste", text })),
    fc.record({ width: fc.nat(30), height: fc.nat(12) }),
    fc.tuple(
      spot,
      fc.nat(12),
      fc.constantFrom(["press"], ["drag"], ["release"], ["wheel", "wheeldown"], [
        "wheel",
        "wheelup",
      ]),
    ).map(([x, y, rest]) => mouse(x, y, ...rest)),
  );
  const options = fc.record({
    x: spot,
    y: spot,
    width: length,
    height: length,
    border: fc.boolean(),
    title: fc.constantFrom("世界 title", "a\nb"),
    padding: fc.nat(2),
  }, { requiredKeys: [] });
  await fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(WIDGETS)),
      fc.nat(25),
      options,
      fc.array(event, { maxLength: 20 }),
      (name, count, options, events) => {
        const widget = WIDGETS[name](count, { ...options, shadow: false });
        using test = app(24, 8, widget);
        for (const event of events) {
          if (event.width === undefined) widget.handle(event);
          else test.terminal.resize(event);
          test.screen.fill("·");
          const seen = test.screen.snapshot();
          seen.view(widget.bounds).fill("·");
          assertEquals(seen.toString(), test.screen.toString());
        }
      },
    ),
    { seed: 8, numRuns: 1500 },
  );
  assertStringIncludes(app(20, 4, WIDGETS.table(0, {})).rows().join(), "Name");
});
