// Asks a terminal what it can do, in two rounds. The first is harmless everywhere, and tells which
// terminal this is. The second would be printed or misread by some, and goes only to the others.

import type { Size } from "../common/geometry.ts";
import { type Capabilities, isCellSide } from "./capabilities.ts";
import { featuresOf, identify, type Identity, identityOfName } from "./identity.ts";

const SAVE_CURSOR = "\x1b7";
/** The style comes back with it. */
const RESTORE_CURSOR = "\x1b8";
/** Ends each round: all terminals answer it, and they answer in order. */
const PRIMARY_ATTRIBUTES = "\x1b[c";

/** The reply that ends a round. */
export const PROBE_END = /^\[\?[\d;]*c$/;

const FIRST_ROUND = [
  SAVE_CURSOR,
  "\x1b[?2026$p\x1b[?2027$p\x1b[?2031$p\x1b[?2048$p", // whether it has these modes
  "\x1b[?u", // the kitty keyboard
  "\x1b]11;?\x1b\\", // the background
  "\x1b[>c", // secondary attributes: its model and version
  RESTORE_CURSOR,
  "\x1b[K", // a few terminals print a character of each mode's question
  PRIMARY_ATTRIBUTES,
].join("");

/** It erases nothing, since on a slow line it follows the first frame. */
const SECOND_ROUND = [
  "\x1b[>0q", // name and version
  "\x1b[16t\x1b[14t\x1b[18t", // a cell in pixels; the text area in pixels, and in cells
  "\x1b]4;1;?\x1b\\", // an entry of the palette
  "\x1bP+q524742\x1b\\", // terminfo's RGB
  SAVE_CURSOR,
  "\x1b[48;2;1;2;3m\x1b[4:3m\x1bP$qm\x1b\\\x1b[m", // whether RGB and a curly underline are kept
  RESTORE_CURSOR,
].join("");

/** Whether it would take an image of one pixel. */
const KITTY_GRAPHICS = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\";

/** How many colours a sixel image can have. Some terminals without sixel would scroll. */
const SIXEL_COLORS = "\x1b[?1;1;0S";

/** The largest sixel image, which in xterm is its text area, up to `MAX_SIXEL_AREA` pixels a side. */
const SIXEL_AREA = "\x1b[?2;1;0S";
const MAX_SIXEL_AREA = 1000;

/** These print control strings, hand them to another terminal, or misread the other questions. */
const ASKED_ONCE = ["screen", "apple", "rxvt", "putty", "vt102"];

/** A first primary attribute above this is the conformance level of a VT220 or later. */
const VT200_CLASS = 60;
/** The primary attribute for sixel graphics. */
const SIXEL = 4;

const MODES: Record<string, keyof Capabilities> = {
  2026: "synchronizedOutput",
  2027: "graphemeClusters",
  2048: "inBandResize",
};

/** Sends questions, and gives the reply that matches {@linkcode PROBE_END}, if one comes. */
export type Ask = (questions: string) => Promise<string | undefined> | undefined;

/** The questions for one terminal, and what its replies have said. */
export class Probe {
  /** The modes that were on before we came. */
  readonly setByUser: Set<number> = new Set();
  /** Which terminal it is, if its replies tell. */
  identity: Identity | undefined;
  #told: Partial<Capabilities> = {};
  #primary: number[] = [];
  #secondary: number[] = [];
  /** The sizes that it has reported, by the first number of each report. */
  readonly #sizes = new Map<string, Size>();
  #sixelArea: Size | undefined;
  /** Its size in cells when it was asked. */
  #cells: Size | undefined;

  /** What it said that it can do, and what follows from which terminal it is. */
  get found(): Partial<Capabilities> {
    const cellSize = this.#cellSize();
    return { ...featuresOf(this.identity), ...this.#told, ...(cellSize && { cellSize }) };
  }

  /** Asks both rounds. Replies must be given to {@linkcode take} meanwhile. */
  async run(ask: Ask, cells?: Size): Promise<void> {
    this.#cells = cells;
    const answered = await ask(FIRST_ROUND);
    const family = this.identity?.family ?? "";
    if (!answered || ASKED_ONCE.includes(family)) return;
    // tmux takes the question about images for a title, and older terminals print it.
    const kitty = this.#primary[0] > VT200_CLASS ? KITTY_GRAPHICS : "";
    const sixel = this.#told.sixel ? SIXEL_COLORS + SIXEL_AREA : "";
    await ask(SECOND_ROUND + kitty + sixel + PRIMARY_ATTRIBUTES);
  }

  /** Takes in a reply, less its ESC and terminator. Any other sequence is ignored. */
  take(reply: string): void {
    this.#told = { ...this.#told, ...fromMode(reply), ...fromReply(reply) };
    const modeOn = /^\[\?(2027|2031|2048);[13]\$y$/.exec(reply);
    if (modeOn) this.setByUser.add(Number(modeOn[1]));
    const size = /^\[([468]);(\d+);(\d+)t$/.exec(reply);
    if (size) this.#sizes.set(size[1], { width: Number(size[3]), height: Number(size[2]) });
    const area = /^\[\?2;0;(\d+);(\d+)S$/.exec(reply);
    if (area) this.#sixelArea = { width: Number(area[1]), height: Number(area[2]) };
    if (/^\[>[\d;]+c$/.test(reply)) this.#secondary = attributesOf(reply);
    if (!PROBE_END.test(reply)) return;
    this.#primary = attributesOf(reply);
    this.identity = identityOfName(this.#told.name) ?? identify(this.#primary, this.#secondary);
    if (this.#primary.includes(SIXEL, 1)) this.#told = { ...this.#told, sixel: true };
  }

  #cellSize(): Size | undefined {
    const pixels = this.#sizes.get("4");
    const cells = this.#sizes.get("8");
    const divided = pixels && cells && {
      width: Math.floor(pixels.width / cells.width),
      height: Math.floor(pixels.height / cells.height),
    };
    return [this.#sizes.get("6"), divided, this.#cellBySixelArea()]
      .find((size) => size && isCellSide(size.width) && isCellSide(size.height));
  }

  /** For an xterm that may not report its window, as is usual. Only whole pixels are believed. */
  #cellBySixelArea(): Size | undefined {
    const area = this.#sixelArea;
    const cells = this.#cells;
    if (!area || !cells || this.identity?.family !== "xterm") return undefined;
    if (Math.max(area.width, area.height) >= MAX_SIXEL_AREA) return undefined;
    return { width: area.width / cells.width, height: area.height / cells.height };
  }
}

function attributesOf(reply: string): number[] {
  return reply.slice(2, -1).split(";").map(Number);
}

function fromMode(reply: string): Partial<Capabilities> {
  const [, mode, state] = /^\[\?(\d+);(\d)\$y$/.exec(reply) ?? [];
  const exists = ["1", "2", "3"].includes(state); // 0 is unknown, and 4 is off for good
  if (mode === "2031" && exists) return { colorSchemeReports: true };
  return mode in MODES ? { [MODES[mode]]: exists } : {};
}

function fromReply(reply: string): Partial<Capabilities> {
  // Every terminal with this keyboard has RGB, which is thus known a round earlier.
  if (/^\[\?\d*u$/.test(reply)) return { kittyKeyboard: true, colorDepth: 24 };
  if (reply.startsWith("P1+r524742")) return { colorDepth: 24 };
  if (/^P[01]\$r/.test(reply)) return fromStyle(reply);
  if (reply === "_Gi=31;OK") return { kittyGraphics: true };
  if (reply.startsWith("]4;1;rgb")) return { canChangeColors: true };
  const registers = /^\[\?1;0;([1-9]\d{0,8})S$/.exec(reply);
  if (registers) return { sixelColors: Number(registers[1]) };
  const name = /^P>\|([ -~]+)$/.exec(reply)?.[1];
  if (name) return { name, colorErase: true };
  const color = /^\]11;rgba?:([\da-f]+)\/([\da-f]+)\/([\da-f]+)/i.exec(reply);
  if (!color) return {};
  const bytes = color.slice(1).map((digits) => (digits + digits).slice(0, 2));
  return { background: `#${bytes.join("").toLowerCase()}` };
}

/** What it kept of the style that the second round set. */
function fromStyle(reply: string): Partial<Capabilities> {
  const keptRgb = /48[:;]2[:;]+(\d+:)?1[:;]2[:;]3/.test(reply);
  const keptCurl = /[r;]4:3[;m]/.test(reply);
  return { ...(keptRgb && { colorDepth: 24 }), ...(keptCurl && { styledUnderlines: true }) };
}
