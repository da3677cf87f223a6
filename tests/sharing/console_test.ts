// What `console` prints while a screen is live.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { program, Pty, ptyTest, quote, shell } from "../support/pty.ts";
import { awaitFile, runtimeTest } from "./support.ts";

const INLINE = `const terminal = await Terminal.open();
  const screen = new Screen(terminal, { inline: 2 });
  screen.print(0, 0, "top");
  screen.print(0, 1, "bottom");
  screen.refresh();`;
const fullScreen = (options = "") =>
  `const terminal = await Terminal.open({ fullscreen: true, ${options} });
  const screen = new Screen(terminal);
  screen.print(0, 0, "full");
  screen.refresh();`;

runtimeTest("a line logged during select stands above an intact list", async (command, files) => {
  await using pty = new Pty(command(`const answer = select("Pick", ["one", "two", "three"]);
    ${awaitFile(files.path("go"))}
    console.log("server started");
    console.error("and warned");
    await answer;`));
  await pty.see("three");
  files.write("go", "");
  await pty.see(/warned[^]*three/);
  pty.type("\x1b[B");
  await pty.see(/^\S two$/m);
  assertMatch(pty.text, /^server started\nand warned\n.*Pick.*\n {2}one\n\S two\n {2}three/);
});

const EVERY_KIND = `const value = [1];
  console.log("%s is 100%%", "it", value);
  value.push(2);
  console.warn("50%% and %s");
  console.count("calls");
  console.group("group");
  console.info("two\\nlines");
  console.groupEnd();
  console.assert(true, "unseen");
  console.log();
  console.debug(7);`;

runtimeTest("above a view, or held, it prints what it would have printed", async (command) => {
  const shown = async (before) => {
    await using pty = new Pty(command(`console.count("calls"); ${before} ${EVERY_KIND}`));
    await pty.restored();
    const y = pty.rows.indexOf("7");
    return { rows: pty.rows.slice(0, y + 1), color: pty.cell(0, y).getFgColor() };
  };
  const plain = await shown("");
  assert(plain.color >= 0 && plain.rows.includes("calls: 2"));
  assertEquals(await shown(INLINE), plain);
  assertEquals(await shown(fullScreen()), plain);
});

runtimeTest("held output comes before the error of a crash", async (command) => {
  const source = `${fullScreen()} console.log("last " + "words"); await terminal.readKey();
    throw new Error("bo" + "om");`;
  await using pty = new Pty(command(source));
  await pty.see("full");
  assert(!pty.output.includes("last words"));
  pty.type("x");
  await pty.restored(1);
  assertMatch(pty.history.join("\n"), /^last words\n[^]*boom/);
});

runtimeTest("console is put back", async (command) => {
  await using pty = new Pty(command(`const before = { ...console }; ${INLINE}
    const changed = () => Object.keys(before).some((name) => before[name] !== console[name]);
    const during = changed();
    await terminal.close();
    console.log(during + " then " + changed());`));
  await pty.restored();
  assertEquals(pty.rows, ["top", "bottom", "true then false"]);
});

ptyTest("a method that the program replaced meanwhile stays replaced, and works", async () => {
  await using pty = new Pty(program(`${INLINE}
    const { log } = console;
    console.log = (text) => log("mine: " + text);
    await terminal.close();
    console.log("after");`));
  await pty.restored();
  assertEquals(pty.rows, ["top", "bottom", "mine: after"]);
});

ptyTest("a view that stepped aside is back when the program exits at once", async () => {
  await using pty = new Pty(program(`${INLINE} console.log("above"); Deno.exit();`));
  await pty.restored();
  assertEquals(pty.rows, ["above", "top", "bottom"]);
});

ptyTest("a burst of lines costs one repaint", async () => {
  await using pty = new Pty(program(`${INLINE}
    for (let line = 0; line < 3000; line++) await console.log("line " + line);
    await terminal.readKey();`));
  await pty.see("line 2999\ntop\nbottom");
  assertEquals(pty.output.match(/line \d+/g), Array.from({ length: 3000 }, (_, n) => `line ${n}`));
  assertEquals(pty.output.match(/bottom/g).length, 2);
});

ptyTest("a line logged under a spinner stands above it", async () => {
  await using pty = new Pty(program(`const spinner = new Progress("work");
    console.log("note");
    await new Promise((done) => setTimeout(done, 100));
    console.error("warning");
    spinner.done();`));
  await pty.restored();
  assertEquals(pty.rows, ["note", "warning", "✓ work"]);
});

ptyTest("output to a pipe is not held, while the terminal's is", async () => {
  const source = `${fullScreen("output: Deno.stderr")} console.error("held"); console.log("piped");
    await terminal.readKey();`;
  await using pty = new Pty(shell(`${quote(program(source))} | sed -u 's/^/got /'`));
  await pty.see("got piped");
  assert(!pty.output.includes("held"));
  pty.type("x");
  await pty.restored();
  assertEquals(pty.rows, ["held"]);
});

ptyTest("held output is printed before a suspend's work", async () => {
  await using pty = new Pty(program(`${fullScreen()} console.log("held");
    await terminal.suspend(() => Deno.stdout.writeSync(new TextEncoder().encode("child\\n")));`));
  await pty.restored();
  assertEquals(pty.rows, ["held", "child"]);
});

ptyTest("past the limit the oldest held output goes, and a line says so", async () => {
  await using pty = new Pty(program(`${fullScreen()}
    console.log("first");
    console.log("x".repeat(8 << 20));
    console.log("last");`));
  await pty.restored();
  assertEquals(pty.rows, ["[2 earlier messages were dropped]", "last"]);
});

ptyTest("a timer under a full screen measures to its own end", async () => {
  await using pty = new Pty(program(`${fullScreen()}
    console.time("step"); console.timeEnd("step"); console.time("step"); console.timeEnd("step");`));
  await pty.restored();
  assertMatch(pty.text, /^step: [\d.]+ms\nstep: [\d.]+ms$/);
});

ptyTest("captureConsole: false leaves console alone, for a terminal and a prompt", async () => {
  await using pty = new Pty(program(`const { log } = console;
    ${fullScreen("captureConsole: false")}
    const underScreen = console.log === log;
    await terminal.close();
    await readLine("> ", { captureConsole: false, validate() {
      globalThis.underPrompt = console.log === log;
    } });
    log(underScreen + " " + underPrompt);`));
  await pty.see(">");
  pty.type("\r");
  await pty.restored();
  assertEquals(pty.rows.at(-1), "true true");
});
