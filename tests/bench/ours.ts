/** Draws the scene named by the first argument with ts-terminal. Needs no permissions. */

import {
  type Color,
  defineStyle,
  palette,
  rgb,
  Screen,
  type Style,
  Terminal,
  Window,
} from "../../mod.ts";
import { runScene } from "./protocol.ts";
import {
  buildScene,
  type Frame,
  HEIGHT,
  hexValue,
  type Scene,
  type SceneColor,
  WIDTH,
} from "./scenes.ts";

const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;

function toColor(color: SceneColor | undefined): Color {
  return typeof color === "number" ? NAMES[color] ?? palette(color) : color ?? "default";
}

/** Returns the function that gives each print its style; calls to it are timed. */
function styleSource(scene: Scene): (index: number) => Style {
  if (scene.styling === "rgb") {
    const colors = Int32Array.from(scene.styles, ({ bg }) => hexValue(String(bg)));
    return (i) => ({ bg: rgb(colors[i] >> 16, colors[i] >> 8 & 255, colors[i] & 255) });
  }
  const styles = scene.styles.map(({ fg, bg, bold = false }) => ({
    fg: toColor(fg),
    bg: toColor(bg),
    bold,
  }));
  if (scene.styling === "literal") {
    return (i) => ({ fg: styles[i].fg, bg: styles[i].bg, bold: styles[i].bold });
  }
  const defined = styles.map((style) => defineStyle(style));
  return (i) => defined[i];
}

const scene = buildScene(Deno.args[0]);
const styleAt = styleSource(scene);
// Stdout is a file here, which `open` accepts only in the guise of a custom stream.
const output = { writeSync: (bytes: Uint8Array) => Deno.stdout.writeSync(bytes) };
const terminal = await Terminal.open({
  input: new ReadableStream<Uint8Array>(),
  output,
  size: { width: WIDTH, height: HEIGHT },
  probe: false,
  fullscreen: true,
  capabilities: { colorDepth: 24 },
});
const screen = new Screen(terminal);
const windows = (scene.windows ?? []).map((rect) => new Window(rect));
for (const window of windows) screen.add(window);
const layers: Window[] = [screen, ...windows];

function draw(frame: Frame): void {
  for (const { layer, moveTo, clear, prints } of frame) {
    const window = layers[layer];
    if (moveTo) {
      window.x = moveTo.x;
      window.y = moveTo.y;
    }
    if (clear) window.clear();
    for (const { x, y, text, style } of prints) window.print(x, y, text, styleAt(style));
  }
  screen.refresh();
}

await terminal.flush();
console.error(JSON.stringify(runScene(scene, draw, output.writeSync)));
await terminal.close();
