// Rows that scroll are moved, not drawn again. That must never carry along what lies over them.

import { assertEquals } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import * as lib from "../../mod.ts";
import { seeded } from "../markdown/support.ts";
import { mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { cases } from "../support/quick.ts";
import { text } from "./support.ts";

const { columns, Container, Screen, ScrollView, span, Window } = lib;

const LINES = numbered(40, "").map((line, at) => `${line} ${"世界 w ".repeat(at * 7 % 6)}`.trim());

/** Each makes a widget of a class, and gives the way to add to it. */
const KINDS = {
  Transcript: [lib.Transcript, (Class) => {
    const widget = new Class();
    for (const line of LINES) widget.append(span(line, { bg: line.length % 2 ? "red" : "blue" }));
    return { widget, add: (line) => widget.append(line) };
  }],
  Markdown: [Markdown, (Class) => {
    const widget = new Class({ text: LINES.map((line) => `- **${line}**\n`).join("") });
    return { widget, add: (line) => widget.append(`${line}\n\n`) };
  }],
  List: [lib.List, (Class) => {
    const widget = new Class({ items: LINES });
    return { widget, add: (line) => widget.splice(3, 0, line) };
  }],
  Table: [lib.Table, (Class) => {
    const widget = new Class({ rows: LINES, columns: [{ title: "n", cell: (row) => row }] });
    return { widget, add: (line) => widget.set({ rows: [line, ...LINES] }) };
  }],
};

/** A program's container, whose second child lies on the middle of its first. */
class Overlay extends Container {
  constructor(...children) {
    super({});
    this.setChildren(children);
  }
  arrange(size) {
    return [{ x: 0, y: 0, ...size }, { x: 3, y: 3, width: 4, height: 2 }];
  }
}

const PLACES = {
  "with nothing over it": (screen, widget) => screen.add(columns([widget, [text("side"), 5]])),
  "in a scroll view": (screen, widget) =>
    screen.add(columns([new ScrollView({ content: widget })])),
  "under a sibling": (screen, widget) => screen.add(new Overlay(columns([widget]), text("over"))),
  "under a widget": (screen, widget) => {
    screen.add(columns([widget]));
    screen.add(text("over", { x: 3, y: 3, shadow: true }));
  },
  "under a window": (screen, widget) => {
    screen.add(columns([widget]));
    screen.add(new Window({ x: 3, y: 4, width: 4, height: 1 })).fill("#");
  },
  "under a menu": (screen, widget) => {
    const area = new lib.TextArea({ complete: () => ["one", "two"] });
    screen.add(lib.rows([[area, 1], widget]));
    screen.focus = area;
    area.handle("tab");
  },
};

function pictureOf({ xterm, text }) {
  const backgrounds = [];
  for (let y = 0; y < xterm.rows; y++) {
    const line = xterm.buffer.active.getLine(y);
    for (let x = 0; x < xterm.cols; x++) {
      backgrounds.push(line.getCell(x).isInverse() ? "r" : line.getCell(x).getBgColor());
    }
  }
  return `${text}\n${backgrounds.join("")}`;
}

async function pictures(Class, make, place, seed) {
  const random = seeded(seed);
  await using link = await connect({ width: 24, height: 9, fullscreen: true });
  const screen = new Screen(link.terminal);
  const { widget, add } = make(Class);
  place(screen, widget);
  const scrolled = screen.layers[0];
  const changes = [
    () => widget.handle(["up", "down", "pageup", "pagedown", "home", "end"][random(6)]),
    () => scrolled.handle(mouse(12, 7, "wheel", "wheelup")),
    () => scrolled.handle(mouse(12, 7, "wheel", "wheeldown")),
    () => add(LINES[random(LINES.length)]),
    () => random(3) === 0 && widget.search?.(["", "1", "w"][random(3)]),
    () => widget.handle([mouse(1, 6), mouse(random(9), 7, "drag")]),
    () => random(3) === 0 && widget.handle(mouse(1, 7, "release")),
  ];
  const seen = [];
  for (let step = 0; step < 40; step++) {
    await screen.idle();
    screen.refresh();
    seen.push(pictureOf(link.emulator));
    changes[random(changes.length)]();
  }
  return seen;
}

for (const [kind, [Class, make]] of Object.entries(KINDS)) {
  for (const [where, place] of Object.entries(PLACES)) {
    Deno.test(`a ${kind} that scrolls ${where} looks as if drawn anew`, async () => {
      const NeverCached = class extends Class {};
      for (let seed = 1; seed <= cases(4); seed++) {
        const cached = await pictures(Class, make, place, seed);
        const anew = await pictures(NeverCached, make, place, seed);
        cached.forEach((picture, step) => assertEquals(picture, anew[step], `${seed}, ${step}`));
      }
    });
  }
}

Deno.test("a row that grows under a window stays under it", async () => {
  await using link = await connect({ width: 12, height: 2, fullscreen: true });
  const screen = new Screen(link.terminal);
  const answer = new Markdown({ text: "one" });
  screen.add(columns([answer]));
  screen.add(new Window({ x: 4, y: 0, width: 2, height: 1 })).fill("#");
  screen.refresh();
  answer.append(" two more");
  screen.refresh();
  assertEquals(link.emulator.text.trimEnd(), "one ##o more");
});
