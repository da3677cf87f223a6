import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { span } from "../../mod.ts";
import { app, numbered } from "../support/app.ts";
import { until } from "../support/emulator.ts";
import { bare, pipeTo, script, texts } from "./support.ts";

const FOR_EVER = "setInterval(() => {}, 1000)";
const print = (text) => `Deno.stdout.writeSync(new TextEncoder().encode(${JSON.stringify(text)}));`;

Deno.test("a command runs with no shell, in its colours, and gives its status", async () => {
  const view = bare();
  const source = 'console.log("\\x1b[31mred\\n10%%\\r" + Deno.args[0]); Deno.exit(3)';
  assertEquals(await view.run(script(source, "$HOME; x")), 3);
  assertEquals(view.lines, [[span("red", { fg: "red" })], [span("$HOME; x", { fg: "red" })]]);
});

Deno.test("a command that cannot start is shown, and rejects", async () => {
  const view = bare({ lines: ["kept"] });
  using test = app(60, 2, view);
  const run = () => view.run(["no-such-program"], { place: "replace" });
  await assertRejects(run, Error, 'Cannot run "no-such-program"');
  assertEquals(test.rows()[0], "kept");
  assertStringIncludes(test.rows()[1], "Cannot run");
});

Deno.test("bad arguments of run are refused, and change nothing", async () => {
  const view = bare({ lines: ["kept"] });
  await assertRejects(() => view.run("ls -l"), TypeError, "array");
  await assertRejects(() => view.run(["ls"], { place: "middle" }), RangeError, '"middle"');
  await assertRejects(() => view.run(["ls"], { place: "replace", format: 1 }), Error, "format");
  assertEquals(view.lines, ["kept"]);
});

Deno.test("an unfinished line shows as it arrives; an abort rejects and shows nothing", async () => {
  const view = bare();
  using test = app(20, 2, view);
  const aborter = new AbortController();
  const running = view.run(script(print("at 10\rat 55") + FOR_EVER), { signal: aborter.signal });
  await until(() => test.rows()[0] === "at 55");
  aborter.abort(new Error("enough"));
  await assertRejects(() => running, Error, "enough");
  assertEquals(test.rows(), ["at 55", ""]);
});

Deno.test("an aborted read or load shows nothing, then or later", async () => {
  const view = bare();
  using test = app(20, 2, view);
  const aborter = new AbortController();
  const pipe = pipeTo(view, { signal: aborter.signal });
  aborter.abort(new Error("enough"));
  await assertRejects(() => pipe.done, Error, "enough");
  await pipe.write("late\n");
  await assertRejects(() => view.load(import.meta.filename, aborter), Error, "enough");
  assertEquals(test.rows(), ["", ""]);
});

Deno.test("new content takes a failure's notice away", async () => {
  const view = bare();
  using test = app(200, 2, view);
  await view.run(script("Deno.exit(2)"));
  assertStringIncludes(test.rows()[1], "ended with status 2");
  view.set({ lines: ["new"] });
  assertEquals(test.rows(), ["new", ""]);
});

Deno.test("output rewrites its own lines, wherever other changes have moved them", async () => {
  const view = bare({ lines: ["old"] });
  const pipe = pipeTo(view);
  await pipe.write("a 0%\nb 0%\n");
  view.append("mine");
  view.splice(0, 1, "first", "second");
  await pipe.write("\x1b[2Aa 99%\n\nc");
  await pipe.end();
  assertEquals(texts(view), ["first", "second", "a 99%", "b 0%", "mine", "c"]);
});

Deno.test("lines that output erases are taken out", async () => {
  const view = bare();
  const pipe = pipeTo(view);
  await pipe.write("a\nb\nc");
  await pipe.write("\r\x1b[A\x1b[J");
  await pipe.end();
  assertEquals(texts(view), ["a"]);
});

Deno.test("two streams each keep their unfinished line", async () => {
  const view = bare();
  const [one, two] = [pipeTo(view), pipeTo(view)];
  await one.write("1");
  await two.write("a");
  await one.write("2\n3");
  await two.write("b");
  assertEquals(texts(view), ["12", "ab", "3"]);
});

Deno.test("output never overwrites lines that were set in the meantime", async () => {
  const view = bare();
  const pipe = pipeTo(view);
  await pipe.write("10%");
  view.set({ lines: ["mine"] });
  await pipe.write("\r20%");
  assertEquals(texts(view), ["mine", "20%"]);
});

Deno.test("output past maxLines keeps its newest lines", async () => {
  const view = bare({ maxLines: 2 });
  const pipe = pipeTo(view);
  for (const text of ["a\nb\n", "c\nd", "\rD\n"]) await pipe.write(text);
  await pipe.end();
  assertEquals(texts(view), ["c", "D"]);
});

Deno.test("output at the top stays in order, and the bottom gives way", async () => {
  const view = bare({ lines: ["x", "y"], maxLines: 4 });
  const pipe = pipeTo(view, { place: "top" });
  for (const text of ["a\n", "b", "b\nc\n"]) await pipe.write(text);
  await pipe.end();
  assertEquals(texts(view), ["a", "bb", "c", "x"]);
});

Deno.test("a replacing run stops the one before, and shows from its first line", async () => {
  const view = bare({ lines: ["old"], height: 2 });
  const first = view.run(script(print("first\n") + FOR_EVER), { place: "replace" });
  await until(() => texts(view).join() === "first");
  const second = view.run(script(print("1\n2\n3\n4\n")), { place: "replace" });
  assertEquals(await Promise.all([first, second]), [-1, 0]);
  assertEquals([texts(view), view.top], [["1", "2", "3", "4"], 0]);
});

Deno.test("of a burst of replacing runs, only the last starts", async () => {
  const view = bare();
  const commands = [["no-such-program"], ["nor-this"], script(print("last"))];
  const runs = commands.map((command) => view.run(command, { place: "replace" }));
  assertEquals([await Promise.all(runs), texts(view)], [[-1, -1, 0], ["last"]]);
});

Deno.test("a replacement that is silent or empty clears the view", async () => {
  const view = bare({ lines: ["old"] });
  await pipeTo(view, { place: "replace" }).end();
  assertEquals(view.lines, []);
  view.append("old");
  const slow = pipeTo(view, { place: "replace" });
  await until(() => view.lines.length === 0);
  await slow.end();
});

Deno.test("with format, sequences and carriage returns are text", async () => {
  const view = bare();
  using test = app(20, 3, view);
  const pipe = pipeTo(view, { format: (line) => span(line, { bold: line[0] === "+" }) });
  await pipe.write("+a\r\n\x1b[8mb\r");
  await pipe.write("c\nd");
  await pipe.end();
  assertEquals(test.rows(), ["+a", "␛[8mb␍c", "d"]);
  assertEquals(test.screen.snapshot().cell(0, 0).style.bold, true);
});

Deno.test("an error in format rejects the run", async () => {
  const format = () => {
    throw new Error("my bug");
  };
  await assertRejects(() => bare().run(script(print("a\n")), { format }), Error, "my bug");
});

Deno.test("50,000 carriage returns leave the last text", async () => {
  const view = bare();
  const pipe = pipeTo(view);
  await pipe.write(`a${"\r".repeat(50_000)}b\n${numbered(50_000).join("\r")}`);
  await pipe.end();
  assertEquals(texts(view), ["b", "line 49999"]);
});
