// Markdown that is laid out while it arrives, as a language model's answer does.

import { Markdown } from "../../markdown.ts";
import { columns, TextView } from "../../mod.ts";
import { GREY, type Page, type Stage } from "./page.ts";

const TEXT = `# Markdown, as it streams

This text arrives **a few characters at a time**, and is laid out as it comes. Lines that are *finished* are not parsed again.

\`\`\`ts
const answer = new Markdown({});
for await (const chunk of model("Why tea?")) answer.append(chunk);
\`\`\`

| Module | Gives you |
| --- | --- |
| \`markdown.ts\` | This page, and highlighted code |
| \`graphics.ts\` | The next two pages |

- [x] Tables, lists and quotes
- [x] Escape sequences in the text stay harmless

> Scroll, drag to select, or search with \`/\`.
`;

const CHUNK_LENGTH = 5;
const CHUNK_MS = 30;

export function markdownPage({ screen, leave }: Stage): Page {
  const rendered = new Markdown({ title: "Rendered", border: true, padding: 1, onCancel: leave });
  const source = new TextView({
    title: "Source",
    wrap: true,
    padding: 1,
    files: false,
    focusable: false,
    background: { fg: GREY },
  });
  let sent = 0;
  let timer: ReturnType<typeof setInterval> | undefined;

  function sendChunk(): void {
    rendered.append(TEXT.slice(sent, sent + CHUNK_LENGTH));
    sent += CHUNK_LENGTH;
    source.set({ lines: TEXT.slice(0, sent).split("\n") });
    if (sent < TEXT.length) return;
    rendered.end();
    stop();
  }

  function start(): void {
    if (sent < TEXT.length) timer = setInterval(sendChunk, CHUNK_MS);
  }

  function stop(): void {
    clearInterval(timer);
  }

  function replay(): void {
    stop();
    sent = 0;
    rendered.set({ text: "" });
    start();
  }

  function search(): void {
    screen.focus = rendered;
    rendered.handle("/");
  }

  return {
    label: "Markdown",
    content: columns([[source, "40%"], rendered]),
    keys: { r: { run: replay, help: "replay" }, "/": search },
    resize: ({ width }) => source.set({ hidden: width < 110 }),
    start,
    stop,
  };
}
