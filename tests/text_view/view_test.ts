import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { Screen, span, TextView } from "../../mod.ts";
import { app, keys, numbered, typing } from "../support/app.ts";
import { connect, sleep, until } from "../support/emulator.ts";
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

const bare = (options) => new TextView({ border: false, scrollBar: "none", ...options });

Deno.test("with files: false, a text view leaves the keys that load and save", () => {
  const view = bare({ lines: ["a"], files: false });
  using test = app(20, 2, view);
  for (const key of keys("l L s S")) {
    assertEquals(view.handle(key), { status: "open", handled: false });
    assertEquals(test.rows(), ["a", ""]);
  }
});

Deno.test("a text view asks before it replaces another file, and takes no for an answer", async () => {
  using files = folder();
  const view = bare({ lines: ["new"] });
  using test = app(200, 3, view);
  view.handle(["s", ...typing(files.write("old", "precious"))]);
  await until(() => test.rows().at(-1).includes("Replace"));
  view.handle(typing("n"));
  await view.save(files.path("later"));
  assertEquals([files.read("old"), files.read("later")], ["precious", "new\n"]);
});

Deno.test("a changed text is saved with its file's line ends, and with no styles", async () => {
  using files = folder();
  const view = new TextView();
  await view.load(files.write("in", "a\r\nb\r\n"));
  view.append(span("c", { bold: true }));
  await view.save(files.path("out"));
  assertEquals(files.read("out"), "a\r\nb\r\nc\r\n");
});

Deno.test("an unchanged text is saved byte for byte", async () => {
  using files = folder();
  const view = new TextView();
  await view.load(files.write("in", "a\r\nb\nc"));
  await view.save(files.path("out"));
  assertEquals(files.read("out"), "a\r\nb\nc");
});

Deno.test("a file's escape sequences become styles only with colors", async () => {
  using files = folder();
  const path = files.write("in", "\x1b[31mred\n");
  const view = new TextView();
  await view.load(path);
  assertEquals(view.lines, ["\x1b[31mred"]);
  await view.load(path, { colors: true });
  assertEquals(view.lines, [[span("red", { fg: "red" })]]);
});

Deno.test("a file with more than maxLines is refused", async () => {
  using files = folder();
  const view = new TextView({ lines: ["kept"], maxLines: 2 });
  await assertRejects(() => view.load(files.write("in", "a\nb\nc\n")), Error, "lines");
  assertEquals(view.lines, ["kept"]);
});

Deno.test("a text view reads a stream that is cut anywhere", async () => {
  const view = bare();
  using test = app(9, 3, view);
  const bytes = [...new TextEncoder().encode("é世\r\n1%\r99%\nend")];
  await view.read(ReadableStream.from(bytes.map((byte) => Uint8Array.of(byte))));
  assertEquals(test.rows(), ["é世", "99%", "end"]);
});

Deno.test("Escape drops a text view's question, and does not cancel the view", () => {
  const view = bare({ lines: ["a"] });
  using test = app(9, 2, view);
  assertEquals([view.handle(keys("/ x escape")).status, test.rows()], ["open", ["a", ""]]);
});

Deno.test("a text view's notice goes at the next key", () => {
  const view = bare({ lines: ["a", "b"] });
  using test = app(12, 2, view);
  assertEquals([view.search("z"), test.rows()[1]], [-1, "Not found"]);
  view.handle("x");
  assertEquals(test.rows(), ["a", "b"]);
});

Deno.test("n and N go round a text view's matches", () => {
  const view = bare({ lines: ["x", "-", "x", "-", "x"], height: 1 });
  view.search("x");
  const tops = keys("n n n N N").map((key) => {
    view.handle(key);
    return view.top;
  });
  assertEquals(tops, [2, 4, 0, 4, 2]);
});

Deno.test("a search shifts sideways to its match", () => {
  const view = bare({ lines: [`${"-".repeat(50)}needle`] });
  using test = app(12, 1, view);
  view.search("needle");
  assertStringIncludes(test.rows()[0], "needle");
});

Deno.test("with follow: false, a text view stays at the top", () => {
  const view = bare({ follow: false, height: 2 });
  view.append("a\nb\nc\nd");
  assertEquals(view.top, 0);
});

Deno.test("new lines start a text view at the top again", () => {
  const view = bare({ height: 2 });
  view.append("a\nb\nc\nd");
  assertEquals(view.top, 2);
  view.set({ lines: ["1\n2", "3", "4", "5"] });
  assertEquals([view.top, view.lines.length], [0, 5]);
});

Deno.test("a text view stays on its lines while older ones are dropped", () => {
  const view = bare({ lines: numbered(9), maxLines: 9 });
  using test = app(9, 2, view);
  view.top = 4;
  view.append("x\ny");
  assertEquals([test.rows(), view.top], [["line 4", "line 5"], 2]);
});

Deno.test("a lower maxLines drops the oldest lines at once", () => {
  const view = new TextView({ lines: ["a", "b", "c"] });
  view.set({ maxLines: 1 });
  assertEquals(view.lines, ["c"]);
});

Deno.test("a text view's top can be set to its tail, which it then follows", () => {
  const view = bare({ lines: numbered(9), height: 2 });
  view.top = Infinity;
  view.append("more");
  assertEquals(view.top, 8);
});

Deno.test("a text view wraps again after a resize", () => {
  using test = app(9, 2, bare({ lines: ["one two"], wrap: true }));
  assertEquals(test.rows(), ["one two", ""]);
  test.terminal.resize({ width: 4, height: 2 });
  assertEquals(test.rows(), ["one", "two"]);
});

Deno.test("a search takes a text view off its tail", () => {
  const view = bare({ height: 2 });
  view.append(numbered(9).join("\n"));
  view.search("line 3");
  view.append("more");
  assertEquals(view.top, 3);
});

Deno.test("a file that is loaded in the loop is drawn from its top, with no key", async () => {
  using files = folder();
  await using link = await connect({ width: 9, height: 2, fullscreen: true });
  const screen = new Screen(link.terminal);
  const view = screen.add(bare());
  view.append("a\nb\nc");
  screen.loop();
  await link.emulator.see("b\nc");
  await view.load(files.write("in", "1\n2\n3\n4"));
  await link.emulator.see("1\n2");
});

Deno.test("a read that is aborted adds no more lines", async () => {
  const view = bare();
  const aborter = new AbortController();
  async function* chunks() {
    yield Buffer.from("a\n");
    aborter.abort(new Error("enough"));
    yield Buffer.from("b\n");
  }
  await assertRejects(() => view.read(chunks(), { signal: aborter.signal }), Error, "enough");
  await sleep(0);
  assertEquals(view.lines.length, 1);
});

Deno.test("a text view that is alone, and whose text fits, has no scroll bar", () => {
  using test = app(5, 2, new TextView({ lines: ["a"], border: false }));
  assertEquals(test.rows(), ["a", ""]);
});
