import { assertEquals, assertRejects } from "@std/assert";
import { Buffer } from "node:buffer";
import { span, TextView } from "../../mod.ts";
import { app, keys, numbered, typing } from "../support/app.ts";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";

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
