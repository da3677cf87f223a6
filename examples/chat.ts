// A chat with canned answers, which stream in while you keep typing. It needs no network.
//
//   deno run examples/chat.ts [--fullscreen]

import { Markdown } from "../markdown.ts";
import { KeyHelp, rows, Screen, span, Spinner, Terminal } from "../mod.ts";
import { TextArea, Transcript } from "../mod.ts";

const ANSWER = `## Counting words

This answer is **canned**: it is the same whatever you ask, and no model is behind it. It arrives
a few characters at a time, as [Markdown](https://commonmark.org), and you can type meanwhile.

1. Split the text at *white space*.
2. Count each word in a \`Map\`.

~~~ts
const counts = new Map<string, number>();
for (const word of text.split(" ")) {
  counts.set(word, (counts.get(word) ?? 0) + 1); // one more
}
~~~

`;
const ALLOWED = "| Word | Count |\n|---|--:|\n| the | 1,204 |\n| tea | 87 |\n\n> Canned, too.";
const COMMANDS = [
  { text: "/help", description: "Say what this is" },
  { text: "/quit", description: "Leave" },
];

const fullscreen = Deno.args.includes("--fullscreen");
await using terminal = await Terminal.open({ fullscreen, mouse: fullscreen });
const screen = new Screen(terminal, fullscreen ? {} : { inline: "fit" });
const transcript = new Transcript({ maxLines: 100_000 });
const input = new TextArea({
  border: true,
  enter: "submit",
  maxRows: 8,
  placeholder: "Ask anything, or type /",
  complete: (text) => COMMANDS.filter((command) => command.text.startsWith(text)),
  completeOn: ["/"],
  keys: { pageup: scrolling("pageup"), pagedown: scrolling("pagedown") },
  onSubmit: submit,
  onCancel: () => interruption.abort(),
});
let interruption = new AbortController();
/** Settles when all that was submitted has been answered, in order. */
let answered = Promise.resolve();
/** Set while a question waits for permission. */
let allow: (() => void) | undefined;

function scrolling(key: string) {
  return { run: () => transcript.handle(key), help: "scroll", when: () => fullscreen };
}

function submit(text: string): Promise<void> | void {
  const question = text.trim();
  input.value = "";
  if (question === "/quit") return screen.quit();
  if (question === "/help") return transcript.append("Any question gets the canned answer.\n\n");
  if (question === "") return;
  if (interruption.signal.aborted) interruption = new AbortController();
  const { signal } = interruption;
  answered = answered.then(() => ask(question, signal));
  return answered;
}

async function ask(question: string, signal: AbortSignal): Promise<void> {
  const answer = new Markdown();
  const spinner = new Spinner({ label: "Answering; Escape interrupts" });
  transcript.append(span(`> ${question}\n\n`, { bold: true }));
  transcript.append(answer);
  transcript.append(spinner);
  await stream(ANSWER, answer, signal);
  if (!signal.aborted) await permission(spinner, signal);
  await stream(ALLOWED, answer, signal);
  answer.end();
  transcript.remove(spinner);
  transcript.append(signal.aborted ? span("Interrupted\n\n", { fg: "red" }) : "");
}

/** The user may be typing when this cuts in, so the input keeps the focus and no text answers it. */
async function permission(spinner: Spinner, signal: AbortSignal): Promise<void> {
  const question = "Pretend to run this code? Ctrl+O allows, Escape refuses";
  spinner.set({ label: span(question, { bold: true, reverse: true }) });
  await new Promise<void>((resolve) => {
    allow = resolve;
    signal.onabort = () => resolve();
  });
  allow = undefined;
  spinner.set({ label: "Running" });
}

/** Stands in for a model. */
async function stream(text: string, answer: Markdown, signal: AbortSignal): Promise<void> {
  for (let at = 0; at < text.length && !signal.aborted; at += 4) {
    answer.append(text.slice(at, at + 4));
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

transcript.append("The answers in this chat are canned.\n\n");
screen.add(rows([transcript, [input, "fit"], [new KeyHelp(), 1]]));
screen.focus = input;
await screen.loop({
  keys: {
    "ctrl+o": { run: () => allow?.(), help: "allow", when: () => allow !== undefined },
    "ctrl+d": { run: () => screen.quit(), help: "quit", when: () => input.value === "" },
  },
});
interruption.abort();
await answered;
screen.refresh();
