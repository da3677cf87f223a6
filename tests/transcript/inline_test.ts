// A transcript on an inline screen, and on a pipe.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import { Panel, rows, Screen, TextArea, TextView, Transcript } from "../../mod.ts";
import { cut, EXAMPLES, seeded } from "../markdown/support.ts";
import { connect } from "../support/emulator.ts";
import { connectGhostty } from "../support/ghostty.ts";
import { denoRun, MOD, piped } from "../support/pty.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";
import { markedAnswer, marksIn, Tool, writerTo } from "./support.ts";

/** A transcript over a line of input. `add` and `stream` draw a frame after each step. */
async function chat(options = {}, open = connect) {
  const connection = await open({ width: 30, height: 8, ...options });
  const screen = new Screen(connection.terminal, { inline: "fit" });
  const transcript = new Transcript();
  const input = new TextArea({ value: "INPUT" });
  screen.add(rows([transcript, [input, "fit"]]));
  const add = (entry) => {
    transcript.append(entry);
    screen.refresh();
    return entry;
  };
  const stream = (markdown, chunks) => {
    for (const chunk of chunks) {
      markdown.append(chunk);
      screen.refresh();
    }
  };
  return { ...connection, screen, transcript, input, add, stream };
}

/** The logical lines of xterm.js: its rows, joined where it wrapped them itself. */
function linesOf({ buffer }) {
  const lines = [];
  for (let y = 0; y < buffer.length; y++) {
    const row = buffer.getLine(y);
    lines.push((row.isWrapped ? lines.pop() : "") + row.translateToString());
  }
  return lines.map((line) => line.trimEnd());
}

Deno.test("text and finished widgets go above the view, once", async () => {
  await using app = await chat();
  app.add("one\ntwo\n");
  app.add(new Panel({ text: "three" }));
  app.screen.repaint();
  assertEquals(app.emulator.history, ["one", "two", "three", "INPUT"]);
  assertEquals(app.screen.height, 1);
});

Deno.test("what follows a live widget shows, and waits for it", async () => {
  await using app = await chat();
  const tool = app.add(new Tool({ text: "running" }));
  app.add("after");
  assertEquals(app.emulator.history, ["running", "after", "INPUT"]);
  tool.finish("done\nwell");
  app.screen.refresh();
  assertEquals(app.emulator.history, ["done", "well", "after", "INPUT"]);
  assertEquals(app.screen.height, 1);
});

Deno.test("a live widget that is removed leaves nothing", async () => {
  await using app = await chat();
  app.transcript.remove(app.add(new Tool({ text: "running" })));
  app.add("after");
  assertEquals(app.emulator.history, ["after", "INPUT"]);
});

Deno.test("a live widget taller than the window shows its tail, and is printed whole", async () => {
  await using app = await chat({ height: 3 });
  const tool = app.add(new Tool({ text: "1\n2\n3\n4\n5" }));
  assertEquals(app.emulator.history, ["4", "5", "INPUT"]);
  tool.finish("1\n2\n3\n4\n5");
  app.screen.refresh();
  assertEquals(app.emulator.history, ["1", "2", "3", "4", "5", "INPUT"]);
});

Deno.test("the input has the focus, since the transcript takes none", async () => {
  await using app = await chat();
  app.screen.refresh();
  assert(app.screen.focus === app.input);
});

Deno.test("a long code block reaches the scrollback while it is still open", async () => {
  await using app = await chat();
  const lines = Array.from({ length: 50 }, (_, n) => `line ${n}`);
  app.stream(app.add(new Markdown()), cut(`\`\`\`\n${lines.join("\n")}`, () => 7));
  assertEquals(app.emulator.history, [...lines.map((line) => `  ${line}`), "INPUT"]);
  assertEquals(app.screen.height, 2);
});

Deno.test("prose and code are left for the terminal to wrap", async () => {
  await using app = await chat();
  const words = "one two three four five six seven eight nine ten eleven";
  const answer = app.add(new Markdown());
  app.stream(answer, cut(`${words}\n\n    ${words}\n`, () => 5));
  answer.end();
  app.screen.refresh();
  assertEquals(linesOf(app.emulator).slice(0, 4), [words, "", `  ${words}`, "INPUT"]);
});

Deno.test("a table waits for its end, so that its columns line up", async () => {
  await using app = await chat();
  app.stream(app.add(new Markdown()), [..."a|b\n-|-\n1|2\nwide|3\n\n"]);
  assertEquals(app.emulator.history, ["a    │ b", "─────┼──", "1    │ 2", "wide │ 3", "INPUT"]);
  assertEquals(app.screen.height, 1);
});

Deno.test("a table that is held back leaves half the window free for a resize", async () => {
  await using app = await chat({ height: 24, answers: true });
  const numbers = Array.from({ length: 40 }, (_, n) => `w${n}w`);
  const answer = app.add(new Markdown({ text: `a|b\n-|-\n${numbers.join("|x\n")}|x\n` }));
  app.add(new Tool({ text: "=".repeat(30) }));
  assertEquals(app.screen.height, 12);
  app.resize(15, 24);
  answer.end();
  app.screen.refresh();
  await app.terminal.close();
  assertEquals(marksIn(app.emulator.history), numbers);
});

Deno.test("a table of over 100 rows does not wait for its end", async () => {
  await using app = await chat();
  app.stream(app.add(new Markdown({ text: "a|b\n-|-\n" })), Array(120).fill("1|2\n"));
  assertEquals(app.emulator.history.length, 123);
});

Deno.test("a link waits for a definition that is near", async () => {
  await using app = await chat();
  app.stream(app.add(new Markdown()), [..."[a]\n\nb\n\n[a]: ./c\n\n"]);
  assertEquals(app.emulator.history, ["a (./c)", "", "b", "INPUT"]);
});

Deno.test("a definition that comes too late for its link is printed", async () => {
  await using app = await chat();
  const answer = app.add(new Markdown({ text: `[a]\n\n${"b\n\n".repeat(20)}[a]: ./c` }));
  answer.end();
  app.screen.refresh();
  assertEquals(app.emulator.history[0], "[a]");
  assertEquals(app.emulator.history.at(-2), "[a]: ./c");
});

Deno.test("the spec's examples leave the same scrollback however they are cut", async () => {
  const random = seeded(1);
  const text = EXAMPLES.filter(({ number }) => number > 190 && number % 3 === 0)
    .map(({ markdown }) => markdown).join("\n");
  const histories = [];
  for (const chunks of [[text], cut(text, () => 1 + random(20))]) {
    await using app = await chat({ width: 60 });
    const answer = app.add(new Markdown());
    app.stream(answer, chunks);
    answer.end();
    app.screen.refresh();
    histories.push(app.emulator.history);
  }
  assert(histories[0].length > 300);
  assertEquals(histories[1], histories[0]);
});

Deno.test("with no escape sequences, each finished line is printed once", async () => {
  await using connection = await connect({ width: 20, capabilities: { sequences: false } });
  const screen = new Screen(connection.terminal, { inline: "fit" });
  const answer = new Markdown();
  screen.add(new Transcript()).append(answer);
  for (const character of "**one** two\n\n- a list item that is long\n- b") {
    answer.append(character);
    screen.refresh();
  }
  answer.end();
  screen.refresh();
  const output = connection.emulator.output.replaceAll("\r", "");
  assertEquals(output, "one two\n\n• a list item that is long\n• b\n");
});

Deno.test("in accessible mode, nothing that is live is drawn", async () => {
  await using connection = await connect();
  const screen = new Screen(connection.terminal, { inline: "fit", accessible: true });
  const answer = new Markdown({ text: "one\n\ntw" });
  screen.add(new Transcript()).append(answer);
  screen.refresh();
  assertEquals(connection.emulator.history, ["one"]);
  answer.append("o\n\n");
  screen.refresh();
  assertEquals(connection.emulator.history, ["one", "", "two"]);
});

/** A text view that is reading what the test writes, in a transcript. */
function reading(app, options) {
  const view = new TextView(options);
  const writer = writerTo(view);
  app.add(view);
  const thenDraw = (step) => async (text) => {
    await step(text);
    app.screen.refresh();
  };
  return { write: thenDraw(writer.write), end: thenDraw(writer.end) };
}

Deno.test("a running text view's lines reach the scrollback, in one frame of its own", async () => {
  await using app = await chat({ width: 10, height: 24 });
  const output = reading(app, { title: "sh" });
  const numbers = Array.from({ length: 40 }, (_, n) => `${n}`);
  for (const number of numbers) await output.write(`${number}\n`);
  const box = ["┌─ sh ───┐", ...numbers.map((n) => `│${n.padEnd(8)}│`), "└────────┘", "INPUT"];
  assertEquals(app.emulator.history, box);
  assertEquals(app.screen.height, 6);
  await output.end();
  assertEquals(app.emulator.history, box);
  assertEquals(app.screen.height, 1);
});

Deno.test("a running text view's last lines can still be drawn over", async () => {
  await using app = await chat();
  const output = reading(app, { border: false });
  await output.write("1\n2\n3\n4\n5\na 0%\nb 0%\n");
  await output.write("\x1b[2Aa 9%\nb 9%\n");
  await output.end();
  assertEquals(app.emulator.history, [..."12345", "a 9%", "b 9%", "INPUT"]);
});

Deno.test("output that goes back to a printed line has it printed once more, at the end", async () => {
  await using app = await chat();
  const output = reading(app, { border: false });
  await output.write("1\n2\n3\n4\n5\n6\n");
  await output.write("\x1b[5Ax\x1b[5E");
  await output.write("\x1b[5Ay\x1b[5E");
  await output.end();
  assertEquals(app.emulator.history, [..."12y3456", "INPUT"]);
});

Deno.test("a running text view that keeps only its last lines prints only those", async () => {
  await using app = await chat();
  const output = reading(app, { border: false, maxLines: 6 });
  for (const line of "123456789") await output.write(`${line}\n`);
  await output.end();
  assertEquals(app.emulator.history, [..."456789", "INPUT"]);
});

Deno.test("what live entries hold back is printed when the terminal closes", async () => {
  await using app = await chat();
  const numbers = Array.from({ length: 40 }, (_, n) => `w${n}w`);
  const text = `a|b\n-|-\n${numbers.slice(0, 20).join("|x\n")}|x`;
  const answer = app.add(new Markdown({ text }));
  app.add(new Tool({ text: numbers.slice(20).join("\n") }));
  await app.terminal.close();
  assertEquals(marksIn(app.emulator.history), numbers);
  assertEquals(app.emulator.history.at(-1), "INPUT");
  answer.append("y");
  assertEquals(answer.value, `${text}y`);
});

for (const ending of ["await terminal.close()", "Deno.exit()", ""]) {
  Deno.test(`a pipe gets all the transcript's lines and no others: ${ending}`, async () => {
    const input = `import { Markdown } from "./markdown.ts";
      import { rows, Screen, Terminal, TextArea, Transcript } from "./mod.ts";
      const terminal = await Terminal.open({ raw: false });
      const screen = new Screen(terminal, { inline: "fit" });
      const transcript = new Transcript();
      screen.add(rows([transcript, [new TextArea({ border: true }), "fit"]]));
      transcript.append("one");
      screen.refresh();
      transcript.append(new Markdown({ text: "two" }));
      screen.refresh();
      ${ending}`;
    assertEquals((await piped(denoRun("-"), { input })).stdout, "one\ntwo\n");
  });
}

Deno.test("where lines are only appended, a question still shows", async () => {
  await using app = await chat({ capabilities: { sequences: false } });
  app.add("one");
  assertEquals(app.emulator.history, ["one"]);
  const asking = app.screen.run(new Panel({ text: "Sure?" }));
  await app.screen.idle();
  app.screen.quit();
  await asking;
  assert(app.emulator.output.includes("Sure?"));
});

Deno.test("a bad scrollBar is refused when it is given", () => {
  for (const Class of [Transcript, Markdown]) {
    assertThrows(() => new Class({ scrollBar: "x" }), Error, "scrollBar");
    assertThrows(() => new Class().set({ scrollBar: "x" }), Error, "scrollBar");
  }
});

for (const [name, open] of Object.entries({ "xterm.js": connect, "Ghostty": connectGhostty })) {
  Deno.test(`streaming, typing and resizing leave every line once in ${name}`, async () => {
    for (let seed = 1; seed <= 6; seed++) {
      const random = seeded(seed);
      const { text, marks } = markedAnswer(random, 10);
      await using app = await chat({ width: 60, height: 24, answers: true }, open);
      app.add("earlier\n".repeat(30));
      const answer = app.add(new Markdown());
      for (const chunk of cut(text, () => 1 + random(40))) {
        app.stream(answer, [chunk]);
        if (random(5) === 0) app.input.handle("x");
        if (random(15) === 0) app.resize(30 + random(50), 20 + random(7));
        await app.screen.idle();
      }
      answer.end();
      const view = new TextView({ title: "tool" });
      const output = writerTo(view);
      app.add(view);
      const tool = app.add(new Tool());
      const step = async (work) => {
        marks.push(`w${marks.length}w`);
        await work(`${marks.at(-1)}${" and".repeat(random(25))}`);
        app.screen.refresh();
        // Wrapping pushes the rows up even if there are blank ones below, so some must be above.
        const hasRoom = app.emulator.cursor.y + 1 >= 2 * app.screen.height;
        const width = Math.max(40 + random(40), hasRoom ? 0 : app.screen.width);
        if (random(5) === 0) app.resize(width, 20 + random(7));
        await app.screen.idle();
      };
      for (let count = 0; count < 30; count++) await step((line) => output.write(`${line}\n`));
      await output.end();
      const lines = [];
      for (let count = 0; count < 20; count++) {
        await step((line) => {
          lines.push(line);
          tool.set({ text: lines.join("\n"), border: true });
        });
      }
      tool.finish(lines.join("\n"));
      app.screen.refresh();
      await app.terminal.close();
      assertEquals(marksIn(app.emulator.history), marks, `seed ${seed}`);
      assertEquals(app.emulator.history.join("").split("INPUT").length, 2, `seed ${seed}`);
    }
  });
}

/** Each `n` that is typed adds a chunk and counts in the input, so the test sets the pace. */
const STREAMER = `
import { Markdown } from "${new URL("markdown.ts", MOD)}";
import { Panel, rows, Screen, Terminal, TextView, Transcript } from "${MOD}";
const [chunks, lines] = JSON.parse(Deno.args[0]);
await using terminal = await Terminal.open();
const screen = new Screen(terminal, { inline: "fit" });
const transcript = new Transcript();
const status = new Panel();
const answer = new Markdown();
transcript.append("earlier\\n".repeat(60));
transcript.append(answer);
screen.add(rows([transcript, [status, 1]]));
let count = 0;
screen.layout = ({ width }) => status.set({ text: "at " + count + " of " + width + "." });
const tool = new TextView({ title: "tool" });
const { readable, writable } = new TextEncoderStream();
const output = writable.getWriter();
function next() {
  if (count < chunks.length) answer.append(chunks[count]);
  else output.write(lines[count - chunks.length]);
  count++;
  if (count !== chunks.length) return;
  answer.end();
  transcript.append(tool);
  tool.read(readable);
}
await screen.loop({ keys: { n: next, q: () => screen.quit() } });
`;

tmuxTest("streaming, typing and resizing leave every line once in tmux", async () => {
  const random = seeded(7);
  const { text, marks } = markedAnswer(random, 10);
  const chunks = cut(text, () => 1 + random(120));
  const lines = Array.from({ length: 20 }, () => {
    marks.push(`w${marks.length}w`);
    return `${marks.at(-1)}${" and".repeat(random(25))}\n`;
  });
  const script = `data:application/typescript,${encodeURIComponent(STREAMER)}`;
  let width = 60;
  using tmux = new Tmux(denoRun("--allow-read", script, JSON.stringify([chunks, lines])), {
    width,
  });
  for (let count = 0; count < chunks.length + lines.length; count++) {
    if (count % 4 === 3) {
      width = 30 + random(50);
      tmux.resize(width, 20 + random(7));
    }
    await tmux.see(`at ${count} of ${width}.`);
    tmux.type("n");
    await tmux.see(`at ${count + 1} of ${width}.`);
  }
  tmux.type("q");
  assertEquals(await tmux.exit(), 0);
  assertEquals(marksIn(tmux.lines), marks);
  assertEquals(tmux.lines.filter((line) => line === "earlier").length, 60);
});
