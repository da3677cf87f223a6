import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import * as lib from "../../mod.ts";
import { multiSelect, Progress, readLine, select } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { DOWN, start } from "../support/prompt.ts";
import { program, Pty } from "../support/pty.ts";
import { answerOf, onPty, screenOn, table } from "./table.ts";

const DRINKS = ["Tea", "Coffee", "Water"];

/** A prompt with all of its arguments but the terminal. The last is its options. */
const ask = (prompt, ...args) => (base) =>
  prompt("? ", ...args.slice(0, -1), { ...args.at(-1), ...base });

/** Types at a prompt, waits to see something, types on, and gives the answer. */
async function converse(prompt, first, seen, second) {
  await using asked = await start(prompt);
  await asked.keys(first);
  await asked.screen.see(seen);
  await asked.keys(second);
  return await asked.answer;
}

table("clack and Inquirer", {
  async "text, input"() {
    assertEquals(await converse(ask(readLine, {}), "tea", "? tea", "\r"), "tea");
  },
  async "initialValue; defaultValue, default; placeholder"() {
    assertEquals(await answerOf(ask(readLine, { value: "4" }), "2\r"), "42");
    const hinted = ask(readLine, { default: "4", placeholder: "Not sure" });
    assertEquals(await converse(hinted, "", "Not sure", "\r"), "4");
    assertEquals(await answerOf(ask(select, DRINKS, { default: "Coffee" }), `${DOWN}\r`), "Water");
  },
  async "validate, required, pattern"() {
    const digits = ask(readLine, { validate: (text) => /^\d+$/.test(text) || "Digits only" });
    assertEquals(await converse(digits, "\r", "Digits only", "7\r"), "7");
  },
  async "password"() {
    assertEquals(await converse(ask(lib.readPassword, { mask: "#" }), "pw", "? ##", "\r"), "pw");
  },
  async "confirm"() {
    assertEquals(await answerOf(ask(lib.readYesNo, { default: true }), "\r"), true);
    assertEquals(await answerOf(ask(lib.readYesNo, { immediate: true }), "n"), false);
  },
  async "number"() {
    const small = ask(lib.readNumber, { min: 1, max: 9, integer: true });
    assertEquals(await answerOf(small, "0\r\x1510\r\x151.5\r\x155\r"), 5);
  },
  async "date"() {
    const date = ask(readLine, { validate: (text) => Date.parse(text) > 0 || "Not a date" });
    assertEquals(await converse(date, "soon\r", "Not a date", "\x152030-01-02\r"), "2030-01-02");
  },
  async "multiline"() {
    const untilBlank = ask(readLine, { isComplete: (text) => text.endsWith("\n") });
    assertEquals(await answerOf(untilBlank, "a\rb\r\r"), "a\nb\n");
  },
  "editor": onPty(async () => {
    using files = folder();
    const editor = files.write("editor.sh", 'echo " in ${1##*.}" >> "$1"');
    const source = `console.log("got", JSON.stringify(
      await lib.readInEditor("Notes", { value: "draft", extension: ".md" })));`;
    await using pty = new Pty(program(source, "-A"), { env: { EDITOR: `sh ${editor}` } });
    await pty.see("Notes");
    pty.type("\r");
    await pty.see(/got "draft(\\n)? in md"/);
  }),
  async "path"() {
    using files = folder();
    files.write("some file", "");
    Deno.mkdirSync(files.path("source"));
    const directory = ask(lib.readPath, { kind: "directory", exists: true });
    assertMatch(await converse(directory, `${files.path("s")}\t`, "source", "\r"), /source.?$/);
  },
  async "select; name, description; maxItems"() {
    const choices = DRINKS.map((label, value) => ({ label, value, hint: `no. ${value}` }));
    await using asked = await start(ask(select, choices, { pageSize: 2 }));
    await asked.screen.see(/Coffee +no. 1/);
    assert(!asked.screen.text.includes("Water"));
    await asked.keys(`${DOWN}\r`);
    assertEquals(await asked.answer, 1);
  },
  async "multiselect, checkbox"() {
    assertEquals(await answerOf(ask(multiSelect, DRINKS, {}), "\r"), []);
    const some = ask(multiSelect, DRINKS, { validate: (all) => all.length > 0 || "Pick one" });
    assertEquals(await converse(some, "\r", "Pick one", " \r"), ["Tea"]);
  },
  async "groupMultiselect, Separator"() {
    const grouped = ask(multiSelect, [{ group: "Drinks", choices: DRINKS }], {});
    assertEquals(await converse(grouped, "", "Drinks", " \r"), ["Tea"]);
  },
  async "autocomplete, autocompleteMultiselect"() {
    assertEquals(await answerOf(ask(select, DRINKS, {}), "wat\r"), "Water");
    assertEquals(await answerOf(ask(multiSelect, DRINKS, {}), "cof \r"), ["Coffee"]);
  },
  async "search"() {
    const source = (query) => Promise.resolve([`${query}!`]);
    assertEquals(await converse(ask(lib.searchSelect, source, {}), "go", "go!", "\r"), "go!");
  },
  async "selectKey, expand"() {
    assertEquals((await answerOf(ask(lib.pressAnyKey, {}), "d")).name, "d");
    const items = [{ label: "Deploy", hotKey: "d" }, { label: "Test", hotKey: "t" }];
    assertEquals(new lib.List({ items }).handle("t"), { status: "submitted", value: 1 });
  },
  async "rawlist"() {
    const listed = ask(select, DRINKS, { accessible: true });
    assertEquals(await converse(listed, "", "2. Coffee", "2\r"), "Coffee");
  },
  async "isCancel"() {
    assertEquals(await answerOf(ask(select, DRINKS, {}), "\x1b"), null);
    assertEquals(await answerOf(ask(readLine, { escape: "cancel" }), "a\x1b"), null);
  },
  "Ctrl+C; ExitPromptError": onPty(async () => {
    await using pty = new Pty(program(`
      const error = await readLine("first ", { ctrlC: "throw" }).catch((error) => error);
      await readLine(error instanceof lib.InterruptError ? "second " : "wrong ");`));
    for (const message of ["first", "second"]) {
      await pty.see(message);
      pty.type("\x03");
    }
    await pty.restored(130);
  }),
  async "signal; input, output"() {
    const waiting = ask(readLine, { signal: AbortSignal.timeout(1) });
    await assertRejects(() => answerOf(waiting, "a"), DOMException);
  },
  async "intro, group, note, outro, cancel"() {
    const wizard = (base) =>
      new lib.Wizard("New app")
        .step("name", (ask) => ask.readLine("Name"))
        .step("drink", (ask, { name }) => ask.select(`For ${name}`, DRINKS))
        .note("Next", "cd app")
        .run({ ...base, closing: "All set", cancelled: "Given up" });
    await using finished = await start(wizard);
    await finished.keys("Ann\r\r");
    assertEquals(await finished.answer, { name: "Ann", drink: "Tea" });
    await finished.screen.see(/New app[^]*For Ann[^]*cd app[^]*All set/);
    await using cancelled = await start(wizard);
    await cancelled.keys("\x1b");
    assertEquals(await cancelled.answer, null);
    await cancelled.screen.see("Given up");
  },
  async "spinner, tasks"() {
    await using link = await connect();
    const [one, two] = ["One", "Two"].map((name) =>
      new Progress(name, { terminal: link.terminal })
    );
    await link.emulator.see(/One.*\n.*Two/);
    one.done("Installed");
    two.fail("Broke");
    await link.emulator.see(/^✓ Installed\n✗ Broke$/);
  },
  async "progress"() {
    await using link = await connect();
    using bar = new Progress("Fetch", { terminal: link.terminal, total: 10 });
    bar.advance(3);
    bar.set({ message: "Unpack" });
    await link.emulator.see(/Unpack.*30%/);
  },
  async "taskLog"() {
    await using link = await connect();
    for (const status of [0, 1]) {
      const source = `console.log("line ${status}"); Deno.exit(${status})`;
      const task = new Progress("Run", { terminal: link.terminal });
      assertEquals(await task.runCommand([Deno.execPath(), "eval", source]), status);
    }
    await link.emulator.see("line 1");
    assert(!link.emulator.text.includes("line 0"));
  },
  "log, box"() {
    assertMatch(lib.toAnsi("Warn", { fg: "yellow" }, { colorDepth: 4 }), /^\x1b\[33mWarn\x1b/);
    const box = new lib.Panel({ text: "Hi", border: true });
    assertEquals(lib.span(lib.fromAnsi(lib.renderText(box))).text, "┌──┐\n│Hi│\n└──┘");
  },
  async "stream"() {
    await using link = await screenOn({}, { inline: "fit" });
    const answer = new Markdown();
    link.screen.add(new lib.Transcript()).append(answer);
    answer.append("Hello");
    assertEquals(link.shown(), ["Hello"]);
    answer.append(", you");
    answer.end();
    assertEquals(link.shown(), ["Hello, you"]);
  },
});
