// Images as pixels: what is sent, and what a terminal then shows.

import { assert, assertEquals } from "@std/assert";
import { Image } from "../../graphics.ts";
import { rgb, rows, Screen, ScrollView, span, Window } from "../../mod.ts";
import { seededRandom } from "../bench/measure.ts";
import { impersonate } from "../render/terminals.ts";
import { connect, encode, until } from "../support/emulator.ts";
import { cases } from "../support/quick.ts";
import { CELL, connectImages, ImageTerminal, pixelAt } from "./image_terminal.ts";
import { pixelsOf } from "./support.ts";

const LETTERS = "abcdefghijklmnopqrstuvwx";
const colorOf = (index) => [index % 5 * 51, Math.floor(index / 5) * 51, 255];
const letterOf = ([red, green]) => LETTERS[Math.round(red / 51) + 5 * Math.round(green / 51)];

/** An image of 4 columns, in which each cell has the colour of the next letter. */
function lettered(height, options = {}) {
  const pixels = pixelsOf(4 * CELL.width, height * CELL.height, (x, y) => {
    return colorOf(Math.floor(x / CELL.width) + 4 * Math.floor(y / CELL.height));
  });
  return new Image({ pixels, width: 4, ...options });
}

function label(text, x, y) {
  const window = new Window({ x, y, width: text.length, height: 1 });
  window.print(0, 0, text);
  return window;
}

/** A screen that shows an image of three rows at the top left. */
async function showing(protocol, { inline, ...options } = {}) {
  const session = await connectImages(protocol, { fullscreen: !inline, ...options });
  const screen = new Screen(session.terminal, { inline });
  const image = screen.add(lettered(3, { x: 0, y: 0 }));
  const seen = () => {
    screen.refresh();
    return session.images.rows(letterOf);
  };
  seen();
  return { ...session, screen, image, seen };
}

const WHOLE = ["abcd", "efgh", "ijkl"];

for (const protocol of ["kitty", "sixel"]) {
  Deno.test(`${protocol}: an image is sent once, whatever changes around it`, async () => {
    await using view = await showing(protocol);
    for (const text of ["1", "2", "3"]) {
      view.screen.print(4, 1, text);
      view.image.set({});
      assertEquals(view.seen(), ["abcd", `efgh${text}`, "ijkl"]);
    }
    assertEquals(view.images.received.length, 1);
  });

  Deno.test(`${protocol}: a frame in which nothing has changed sends nothing`, async () => {
    await using view = await showing(protocol);
    const count = view.writes.length;
    view.seen();
    assertEquals(view.writes.length, count);
  });

  Deno.test(`${protocol}: it is covered by a layer, and restored after it`, async () => {
    await using view = await showing(protocol);
    const cover = view.screen.add(label("X ", 1, 1));
    assertEquals(view.seen(), ["abcd", "eX h", "ijkl"]);
    view.screen.remove(cover);
    assertEquals(view.seen(), WHOLE);
  });

  Deno.test(`${protocol}: it is clipped by the screen`, async () => {
    await using view = await showing(protocol);
    view.image.moveBy(10, 0);
    assertEquals(view.seen(), ["          ab", "          ef", "          ij"]);
  });

  Deno.test(`${protocol}: it is clipped by a scroll view, and follows it`, async () => {
    await using session = await connectImages(protocol);
    const screen = new Screen(session.terminal);
    const content = rows([[lettered(6), "fit"]]);
    const scroller = screen.add(new ScrollView({ content, x: 0, y: 1, width: 5, height: 3 }));
    const seen = () => session.images.rows(letterOf).map((row) => row.slice(0, 4));
    screen.refresh();
    assertEquals(seen(), ["", "abcd", "efgh", "ijkl"]);
    scroller.handle(["down", "down"]);
    screen.refresh();
    assertEquals(seen(), ["", "ijkl", "mnop", "qrst"]);
  });

  Deno.test(`${protocol}: it stays in place while the text beside it scrolls`, async () => {
    await using view = await showing(protocol, { width: 60 });
    const line = (number) => String(number).repeat(55);
    for (let first = 0; first < 3; first++) {
      for (let y = 0; y < 7; y++) view.screen.print(5, y, line(first + y));
      const expected = WHOLE.map((row, y) => `${row} ${line(first + y)}`);
      assertEquals(view.seen().slice(0, 3), expected);
    }
    assertEquals(view.images.received.length, 1);
  });

  Deno.test(`${protocol}: no line is inserted or deleted under it, which would leave it behind`, async () => {
    await using view = await showing(protocol, { width: 60, inline: 5 });
    for (let top = 0; top < 2; top++) {
      view.image.set({ y: top });
      for (let y = 0; y < 5; y++) view.screen.print(5, y, String(5 + y - top).repeat(55));
      view.seen();
    }
    view.screen.log("above");
    assertEquals(view.emulator.output.match(/\x1b\[\d*[LM]/g), null);
  });

  Deno.test(`${protocol}: what is printed during a suspension is left alone`, async () => {
    await using view = await showing(protocol, { inline: 4, height: 12 });
    await view.terminal.suspend(() => view.emulator.write(encode("shell")));
    assertEquals(view.seen(), ["▀▀▀▀", "▀▀▀▀", "▀▀▀▀", "", "shell", ...WHOLE]);
  });

  Deno.test(`${protocol}: it is drawn again after a resize`, async () => {
    await using view = await showing(protocol);
    view.image.set({ x: "right" });
    view.resize(6, 5);
    assertEquals(view.seen(), ["  abcd", "  efgh", "  ijkl"]);
  });

  Deno.test(`${protocol}: it is gone when it is hidden or removed`, async () => {
    await using view = await showing(protocol);
    view.image.set({ hidden: true });
    assertEquals(view.seen(), []);
    view.image.set({ hidden: false });
    assertEquals(view.seen(), WHOLE);
    view.screen.remove(view.image);
    assertEquals(view.seen(), []);
  });

  Deno.test(`${protocol}: new pixels replace the old, in the terminal's memory too`, async () => {
    await using view = await showing(protocol);
    view.image.set({ pixels: pixelsOf(16, 8, () => colorOf(23)) });
    assertEquals(view.seen(), ["xxxx"]);
    assertEquals(view.images.stored.size, protocol === "kitty" ? 1 : 0);
  });

  Deno.test(`${protocol}: closing takes it away before the alternate screen is left`, async () => {
    const view = await showing(protocol);
    await view.terminal.close();
    assertEquals(view.images.stored.size, 0);
    const removal = protocol === "kitty" ? "a=d,d=I" : "    ";
    assert(view.writes.at(-1).split("\x1b[?1049l")[0].includes(removal));
  });

  Deno.test(`${protocol}: closing leaves an inline image's half blocks`, async () => {
    const view = await showing(protocol, { inline: 4 });
    assertEquals(view.seen(), WHOLE);
    await view.terminal.close();
    assertEquals(view.images.rows(letterOf), ["▀▀▀▀", "▀▀▀▀", "▀▀▀▀"]);
    assertEquals(view.emulator.cursor, { x: 0, y: 4 });
    assertEquals(view.emulator.modes, []);
  });

  Deno.test(`${protocol}: it is away during a suspension, and back after it`, async () => {
    await using view = await showing(protocol);
    await view.terminal.suspend(() => assertEquals(view.images.rows(letterOf), []));
    assertEquals(view.images.rows(letterOf), WHOLE);
  });

  Deno.test(`${protocol}: an inline image stays below the lines that are logged`, async () => {
    await using view = await showing(protocol, { inline: 4 });
    for (const line of ["1", "2", "3", "4", "5"]) view.screen.log(line);
    assertEquals(view.seen(), ["3", "4", "5", ...WHOLE]);
    assertEquals(view.emulator.history.slice(0, 2), ["1", "2"]);
  });

  Deno.test(`${protocol}: a new screen takes the old one's image away`, async () => {
    const view = await showing(protocol, { fullscreen: false });
    const next = new Screen(view.terminal);
    next.print(0, 0, "next");
    next.refresh();
    await view.terminal.close();
    assertEquals(view.images.rows(letterOf), ["next"]);
  });

  Deno.test(`${protocol}: a link beside it does not spread to its cells`, async () => {
    await using view = await showing(protocol);
    view.screen.print(0, 0, span("L", { link: "https://example.com", underline: true }));
    view.image.moveBy(1, 0);
    assertEquals(view.seen(), ["Labcd", " efgh", " ijkl"]);
    assert(/L(\x1b\[[\d;]*m)?\x1b\]8;;\x1b\\/.test(view.writes.at(-1)));
  });

  Deno.test(`${protocol}: a snapshot has half blocks`, async () => {
    await using view = await showing(protocol);
    const { text, style } = view.screen.snapshot().cell(1, 0);
    assertEquals([text, style], ["▀", { fg: rgb(51, 0, 255), bg: rgb(51, 0, 255) }]);
  });

  Deno.test(`${protocol}: after any moves and covers, it shows where its snapshot does`, async () => {
    await using view = await showing(protocol, { width: 14, height: 9 });
    const random = seededRandom(15);
    const { screen } = view;
    const layers = [view.image, lettered(2), label("XY", 0, 0), label("  Z", 0, 0)];
    const letters = new Map([...LETTERS].map((letter, at) => [rgb(...colorOf(at)), letter]));
    for (let step = 0; step < cases(300); step++) {
      const layer = layers[random(layers.length)];
      const place = { x: random(13), y: random(6) };
      if (layer instanceof Image) layer.set(place);
      else Object.assign(layer, place);
      if (random(5) === 0) screen.remove(layer);
      else screen.add(layer);
      if (random(40) === 0) screen.repaint();
      const snapshot = screen.snapshot();
      const expected = snapshot.toString().trimEnd().split("\n").map((row, y) =>
        row.replace(/▀/g, (_, x) => letters.get(snapshot.cell(x, y).style.fg))
      );
      assertEquals(view.seen().join("\n"), expected.join("\n"), `step ${step}`);
    }
  });
}

/** Shows pixels one for one, and returns what the terminal has decoded. */
async function sent(protocol, pixels, options = {}) {
  await using session = await connectImages(protocol, { width: 300, height: 30, ...options });
  const screen = new Screen(session.terminal);
  screen.add(new Image({ pixels, width: pixels.width / CELL.width }));
  screen.refresh();
  return session.images.received;
}

function meanError(actual, expected) {
  let sum = 0;
  expected.data.forEach((level, at) => sum += Math.abs(level - actual.data[at]));
  return sum / (expected.width * expected.height * 3);
}

const gradient = () => pixelsOf(128, 64, (x, y) => [x * 2, y * 4, 255 - x - y]);

Deno.test("kitty: the terminal gets every byte, alpha included", async () => {
  const random = seededRandom(1);
  for (const height of [8, 16, 24, 64]) {
    const pixels = pixelsOf(28, height, () => [random(256), random(256), 7, 1 + random(255)]);
    const [received] = await sent("kitty", pixels);
    assertEquals([...received.data], [...pixels.data]);
  }
});

Deno.test("kitty: moving, covering and hiding send no pixels", async () => {
  await using view = await showing("kitty");
  view.image.moveBy(2, 2);
  view.screen.add(label("X", 3, 3));
  view.seen();
  view.image.set({ hidden: true });
  view.seen();
  view.image.set({ hidden: false });
  assertEquals(view.seen(), ["", "", "  abcd", "  eXgh", "  ijkl"]);
  assertEquals(view.images.received.length, 1);
});

Deno.test("kitty: the terminal keeps only a few images that do not show", async () => {
  await using view = await showing("kitty");
  for (let count = 0; count < 30; count++) {
    view.screen.remove(view.screen.layers[0]);
    view.screen.add(lettered(1));
    view.seen();
  }
  assertEquals(view.images.stored.size, 9);
});

Deno.test("kitty: a small image that fills a large screen is not sent at that size", async () => {
  const capabilities = { cellSize: { width: 20, height: 40 } };
  await using session = await connectImages("kitty", { width: 200, height: 50, capabilities });
  const screen = new Screen(session.terminal);
  screen.add(lettered(1, { width: "100%" }));
  screen.refresh();
  assert(session.images.received[0].data.length <= 1 << 20);
  assertEquals(session.images.rows(letterOf).at(-1).replace(/(.)\1{49}/g, "$1"), "abcd");
});

Deno.test("sixel: a few colours decode as they were, and transparent pixels stay so", async () => {
  const random = seededRandom(2);
  const pixels = pixelsOf(40, 16, (x) => {
    if (x > 30) return colorOf(3);
    return random(4) === 0 ? [0, 0, 0, 0] : colorOf(random(24));
  });
  assertEquals(await sent("sixel", pixels), [{
    ...pixels,
    data: new Uint8ClampedArray(pixels.data),
  }]);
});

Deno.test("sixel: a gradient decodes to nearly its colours", async () => {
  const [received] = await sent("sixel", gradient());
  assert(meanError(received, gradient()) < 5, `${meanError(received, gradient())}`);
});

Deno.test("sixel: it has no more colours than the terminal", async () => {
  const [received] = await sent("sixel", gradient(), { capabilities: { sixelColors: 16 } });
  assertEquals(new Set(new Uint32Array(received.data.buffer)).size, 16);
  assert(meanError(received, gradient()) < 20, `${meanError(received, gradient())}`);
});

Deno.test("sixel: a wide image is sent in pieces that xterm does not cut off", async () => {
  const pieces = await sent("sixel", pixelsOf(1200, 8, (x) => colorOf(x < 1000 ? 1 : 2)));
  const summary = pieces.map((piece) => [piece.width, letterOf(pixelAt(piece, 0, 0))]);
  assertEquals(summary, [[1000, "b"], [200, "c"]]);
});

Deno.test("sixel: only the cells that were uncovered are sent again", async () => {
  await using view = await showing("sixel");
  const cover = view.screen.add(label("XY", 1, 1));
  view.seen();
  view.screen.remove(cover);
  view.seen();
  assertEquals(view.images.received.map(({ width }) => width / CELL.width), [4, 2]);
});

Deno.test("sixel: xterm is sent all of an image again before it would forget it", async () => {
  await using view = await showing("sixel", { capabilities: { name: "XTerm(379)" } });
  const cover = view.screen.add(label("X", 1, 1));
  for (let count = 0; count < 60; count++) {
    cover.hidden = !cover.hidden;
    view.seen();
    assert(view.images.received.slice(-16).some(({ width }) => width === 4 * CELL.width));
  }
});

Deno.test("sixel: an image that fills the screen keeps off its last row", async () => {
  await using session = await connectImages("sixel", { width: 4, height: 4 });
  const screen = new Screen(session.terminal);
  screen.add(rows([lettered(3)]));
  screen.refresh();
  assertEquals(session.images.rows(letterOf), WHOLE);
});

Deno.test("sixel: a part that is pushed into the last row is in half blocks", async () => {
  await using view = await showing("sixel", { height: 4 });
  view.image.set({ y: 2, height: 4 });
  assertEquals(view.seen(), ["", "", "abcd", "▀▀▀▀"]);
});

for (
  const [name, protocol, capabilities] of [
    ["a terminal that has said nothing", "neither", {}],
    ["tmux", "sixel", { name: "tmux 3.5" }],
    ["a terminal with sixel but no known cell size", "sixel", { cellSize: undefined }],
    ["a user who wants no colour", "kitty", { colorDepth: 1 }],
  ]
) {
  Deno.test(`${name} is sent no pixels`, async () => {
    await using view = await showing(protocol, { capabilities });
    assertEquals(view.images.received, []);
    assertEquals(view.seen().map((row) => row.length), [4, 4, 4]);
  });
}

Deno.test("a protocol can be forced, and changed", async () => {
  await using view = await showing("neither");
  for (const protocol of ["kitty", "sixel", "kitty"]) {
    view.image.set({ protocol });
    assertEquals(view.seen(), WHOLE);
    assertEquals(view.images.stored.size, protocol === "kitty" ? 1 : 0);
  }
  view.image.set({ protocol: "blocks" });
  assertEquals(view.seen(), ["▀▀▀▀", "▀▀▀▀", "▀▀▀▀"]);
});

/** The cell size of a terminal of 80 by 24 that has sixel, and tells only its largest image. */
async function cellByLargestImage(name, width, height) {
  const { terminal } = await impersonate({
    "\x1b[>0q": `\x1bP>|${name}\x1b\\`,
    "\x1b[?2;1;0S": `\x1b[?2;0;${width};${height}S`,
    "\x1b[c": "\x1b[?63;1;4c",
  }, { size: { width: 80, height: 24 } });
  await terminal.close();
  return terminal.capabilities.cellSize;
}

Deno.test("xterm's cell size is found from its largest image", async () => {
  assertEquals(await cellByLargestImage("XTerm(379)", 880, 528), { width: 11, height: 22 });
});

Deno.test("a largest image that is not the text area tells no cell size", async () => {
  assertEquals(await cellByLargestImage("XTerm(379)", 1040, 528), undefined);
  assertEquals(await cellByLargestImage("XTerm(379)", 885, 528), undefined);
  assertEquals(await cellByLargestImage("other(1)", 880, 528), undefined);
});

Deno.test("an image turns into pixels when a slow terminal has said that it can show them", async () => {
  const session = await connect({ probe: true, capabilities: { cellSize: CELL } });
  const images = new ImageTerminal(session.emulator);
  const screen = new Screen(session.terminal);
  screen.add(lettered(3, { x: 0, y: 0 }));
  const running = screen.loop();
  await session.emulator.see("▀▀▀▀");
  session.type("\x1b[?62;4c");
  await until(() => session.emulator.output.includes("\x1b[16t"));
  session.type("\x1b[?62;4c");
  await until(() => images.received.length > 0);
  assertEquals(images.rows(letterOf), WHOLE);
  await session.terminal.close();
  await running;
});
