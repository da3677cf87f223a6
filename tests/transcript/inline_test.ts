// A transcript on an inline screen, and on a pipe.

import { assert, assertEquals } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import { Panel, rows, Screen, TextArea, Transcript } from "../../mod.ts";
import { cut, EXAMPLES, seeded } from "../markdown/support.ts";
import { connect } from "../support/emulator.ts";
import { connectGhostty } from "../support/ghostty.ts";
import { denoRun, MOD } from "../support/pty.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";
import { markedAnswer, marksIn, Tool } from "./support.ts";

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
  assertEquals(app.screen.height, 14);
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
        if (random(15) === 0) app.resize(30 + random(50), 24);
        await app.screen.idle();
      }
      answer.end();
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
import { Panel, rows, Screen, Terminal, Transcript } from "${MOD}";
const chunks = JSON.parse(Deno.args[0]);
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
const end = () => {
  answer.end();
  screen.quit();
};
await screen.loop({ keys: { n: () => answer.append(chunks[count++]), q: end } });
`;

tmuxTest("streaming, typing and resizing leave every line once in tmux", async () => {
  const random = seeded(7);
  const { text, marks } = markedAnswer(random, 10);
  const chunks = cut(text, () => 1 + random(120));
  const script = `data:application/typescript,${encodeURIComponent(STREAMER)}`;
  let width = 60;
  using tmux = new Tmux(denoRun("--allow-read", script, JSON.stringify(chunks)), { width });
  for (let count = 0; count < chunks.length; count++) {
    if (count % 4 === 3) {
      width = 30 + random(50);
      tmux.resize(width, 24);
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
