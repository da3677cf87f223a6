/** Streams an answer of some length with a peer, and prints what a chunk costs. Runs under Bun. */

import { writeSync } from "node:fs";
import process from "node:process";
import { SIZE, type Stream, timeAnswer } from "../answers.ts";

// Names in variables keep the packages out of Deno's module graph.
const PI_TUI = "@earendil-works/pi-tui";
const OPENTUI = "@opentui/core";

/** Throws unless a frame shows the answer, so that drawing nothing cannot pass for speed. */
let checkLastFrame = (): void => {};

function expectAnswer(shown: string): void {
  if (!shown.includes("Item")) throw new Error(`The answer did not show:\n${shown}`);
}

/** It has no highlighter of its own, so its code stays plain. */
async function startPiTui(): Promise<Stream> {
  const { Markdown, TuiMainScreen } = await import(PI_TUI);
  let output = "";
  const write = (data: string): void => {
    output += data;
  };
  const known = { columns: SIZE.width, rows: SIZE.height, kittyProtocolActive: false, write };
  const terminal = new Proxy(known, { get: (own, name) => Reflect.get(own, name) ?? (() => {}) });
  const parts = "heading link linkUrl code codeBlock codeBlockBorder quote quoteBorder hr " +
    "listBullet bold italic strikethrough underline";
  const color = (text: string): string => `\x1b[36m${text}\x1b[39m`;
  const theme = Object.fromEntries(parts.split(" ").map((part) => [part, color]));
  const screen = new TuiMainScreen(terminal);
  const markdown = new Markdown("", 0, 0, theme);
  screen.addChild(markdown);
  screen.start();
  checkLastFrame = () => expectAnswer(output);
  return (_chunk, text) => {
    markdown.setText(text);
    screen.renderNow();
  };
}

async function startOpenTui(): Promise<Stream> {
  const { MarkdownRenderable, ScrollBoxRenderable, SyntaxStyle } = await import(OPENTUI);
  const { createTestRenderer } = await import(`${OPENTUI}/testing`);
  const settings = { ...SIZE, nativeSceneVerify: false }; // verifying is for its own tests, and slow
  const { renderer, renderOnce, captureCharFrame } = await createTestRenderer(settings);
  const syntaxStyle = SyntaxStyle.create(renderer.nativeScene);
  const markdown = new MarkdownRenderable(renderer, { syntaxStyle, streaming: true });
  const options = { ...SIZE, stickyScroll: true, stickyStart: "bottom" };
  const box = new ScrollBoxRenderable(renderer, options);
  box.add(markdown);
  renderer.root.add(box);
  checkLastFrame = () => expectAnswer(captureCharFrame());
  return (_chunk, text) => {
    markdown.content = text;
    return renderOnce();
  };
}

const [peer, length] = process.argv.slice(2);
const time = await timeAnswer(Number(length), peer === "pi-tui" ? startPiTui : startOpenTui);
checkLastFrame();
writeSync(1, String(time)); // OpenTUI captures process.stdout
process.exit();
