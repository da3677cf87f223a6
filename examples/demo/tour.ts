// A tour of the library, on any terminal: this one, one in a browser, or an SSH client's.

import {
  type KeyBindings,
  KeyHelp,
  rows,
  Screen,
  showPalette,
  type Size,
  span,
  StatusLine,
  Tabs,
  Terminal,
} from "../../mod.ts";
import { chartsPage } from "./charts.ts";
import { editorPage } from "./editor.ts";
import { imagePage } from "./image.ts";
import { markdownPage } from "./markdown.ts";
import { GREY, PINK, type Stage } from "./page.ts";
import { widgetsPage } from "./widgets.ts";

const PAGES = [widgetsPage, editorPage, markdownPage, chartsPage, imagePage];

/** Runs the tour until the user quits or the terminal closes. It leaves no timer behind. */
export function tour(terminal: Terminal): Promise<void> {
  return run(terminal, screenOn(terminal));
}

/** What the tour shows first, as plain text. */
export async function firstFrame(size: Size): Promise<string> {
  const terminal = Terminal.headless(size, { capabilities: { colorDepth: 1 } });
  const screen = screenOn(terminal);
  const running = run(terminal, screen);
  const frame = screen.snapshot().toString();
  await terminal.close();
  await running;
  return frame;
}

function screenOn(terminal: Terminal): Screen {
  return new Screen(terminal, {
    theme: terminal.capabilities.unicode ? { border: "rounded" } : {},
  });
}

async function run(terminal: Terminal, screen: Screen): Promise<void> {
  const stage: Stage = { screen, unicode: terminal.capabilities.unicode, leave: focusTabs };
  const pages = PAGES.map((makePage) => makePage(stage));
  const header = new StatusLine({ background: {} });
  const tabs = new Tabs({ pages, onChange: turnTo });
  let page = pages[0];

  function focusTabs(): void {
    screen.focus = tabs.bar;
  }

  function turnTo(index: number): void {
    page.stop?.();
    page = pages[index];
    tabs.set({ keys: page.keys });
    page.start?.();
  }

  function fitToTerminal(): void {
    const { size } = terminal;
    const name = span("ts-terminal", { fg: PINK, bold: true });
    const tagline = size.width >= 60 ? "  Terminal applications in TypeScript" : "";
    const right = span(`${size.width}x${size.height}`, { fg: GREY });
    header.set({ text: [name, tagline], right: size.width >= 24 ? right : "" });
    for (const each of pages) each.resize?.(size);
  }

  const commands = pages.map(({ label }, index) => ({
    help: `go to ${label}`,
    run() {
      tabs.current = index;
    },
  }));
  const isTyping = () => page.isTyping?.() ?? false;
  const isOnTabs = () => tabs.bar.focused;
  const keys: KeyBindings = {
    q: { run: () => screen.quit(), help: "quit", when: () => !isTyping() },
    "ctrl+c": { run: () => screen.quit(), help: "quit", when: isTyping },
    // The tabs and the screen handle these themselves. Naming them puts them in the help.
    left: { run: "left", help: "page", when: isOnTabs },
    right: { run: "right", help: "page", when: isOnTabs },
    tab: { run: "tab", help: "focus", when: () => !isTyping() },
    escape: { run: focusTabs, help: "pages", when: () => !isOnTabs() },
    "ctrl+p": { run: () => showPalette(screen, { commands }), help: "commands" },
    ...Object.fromEntries(commands.map(({ run }, index) => [index + 1, run])),
  };

  screen.add(rows([[header, 1], tabs, [new KeyHelp({ padding: 1 }), 1]]));
  focusTabs();
  fitToTerminal();
  turnTo(0);
  try {
    await screen.loop({ keys, onEvent: (event) => event.type === "resize" && fitToTerminal() });
  } finally {
    page.stop?.();
  }
}
