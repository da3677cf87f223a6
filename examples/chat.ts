// A chat with canned answers, which stream in while you keep typing. It needs no network.
//
//   deno run examples/chat.ts [--fullscreen]

import { Markdown } from "../markdown.ts";
import {
  rows,
  Screen,
  span,
  StatusLine,
  Terminal,
  TextArea,
  Transcript,
  yesNoDialog,
} from "../mod.ts";

const ANSWER = `## Counting words

This answer is **canned**: it is the same whatever you ask, and no model is behind it. It arrives
a few characters at a time, as [Markdown](https://commonmark.org), and you can type meanwhile.

1. Split the text at *white space*.
2. Count each word in a \`Map\`.

\`\`\`ts
const counts = new Map<string, number>();
for (const word of text.split(/\\s+/)) {
  counts.set(word, (counts.get(word) ?? 0) + 1); // one more
}
\`\`\`

`;

const RESULT = `| Word | Count |
| --- | --: |
| the | 1,204 |
| terminal | 87 |

> Nothing was run: the result is canned too.
`;

const HELP = "/help shows this, and /quit leaves. Anything else gets the canned answer.";

const fullscreen = Deno.args.includes("--fullscreen");
await using terminal = await Terminal.open({ fullscreen, mouse: fullscreen });
const screen = new Screen(terminal, fullscreen ? {} : { inline: "fit" });
const transcript = new Transcript({ maxLines: 100_000, focusable: false });
const input = new TextArea({
  border: true,
  enter: "submit",
  maxRows: 8,
  placeholder: "Ask anything, or type /",
  complete: (text) => ["/help", "/quit"].filter((command) => command.startsWith(text)),
  completeOn: ["/"],
  onSubmit: submit,
  onCancel: () => interruption.abort(),
});
let interruption = new AbortController();
let answering = Promise.resolve();

function submit(text: string): Promise<void> | void {
  const question = text.trim();
  input.value = "";
  if (question === "/quit") return screen.quit();
  if (question === "/help") return transcript.append([HELP, "\n\n"]);
  if (question === "") return;
  answering = answering.then(() => ask(question)); // it waits for the answers before it
  return answering;
}

async function ask(question: string): Promise<void> {
  if (closing.signal.aborted) return;
  interruption = new AbortController();
  const signal = AbortSignal.any([interruption.signal, closing.signal]);
  const answer = new Markdown();
  transcript.append(span(`> ${question}\n\n`, { bold: true }));
  transcript.append(answer);
  await stream(ANSWER, answer, signal);
  if (!signal.aborted) {
    const allowed = await yesNoDialog(screen, "Pretend to run this code?");
    await stream(allowed ? RESULT : "As you wish: it was *not* run.", answer, signal);
  }
  answer.end();
  transcript.append(signal.aborted ? span("Interrupted\n\n", { fg: "red" }) : "");
}

/** Stands in for a model. */
async function stream(text: string, answer: Markdown, signal: AbortSignal): Promise<void> {
  for (let at = 0; at < text.length && !signal.aborted; at += 4) {
    answer.append(text.slice(at, at + 4));
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

const closing = new AbortController();
transcript.append("The answers in this chat are canned.\n\n");
screen.add(rows([transcript, [input, "fit"], [new StatusLine({ text: "esc interrupts" }), 1]]));
await screen.loop({
  keys: {
    pageup: () => transcript.handle("pageup"),
    pagedown: () => transcript.handle("pagedown"),
  },
});
closing.abort();
await answering;
screen.refresh();
