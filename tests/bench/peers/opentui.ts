/** Draws the scene named by the first argument with OpenTUI. Runs under Bun. */

import { writeSync } from "node:fs";
import process from "node:process";
import { runScene } from "../protocol.ts";
import { buildScene, type Frame, HEIGHT, type SceneColor, WIDTH } from "../scenes.ts";
import type { OpenTui } from "./opentui_types.ts";

// A name in a variable keeps the package out of Deno's module graph.
const PACKAGE = "@opentui/core";
const core: OpenTui = await import(PACKAGE);
const { RGBA, TextAttributes } = core;

function toRgba(color: SceneColor) {
  return typeof color === "number" ? RGBA.fromIndex(color) : RGBA.fromHex(color);
}

const scene = buildScene(process.argv[2]);
const background = RGBA.defaultBackground();
const foreground = RGBA.defaultForeground();
const styles = scene.styles.map(({ fg, bg, bold }) => ({
  fg: fg === undefined ? foreground : toRgba(fg),
  bg: bg === undefined ? background : toRgba(bg),
  attributes: bold ? TextAttributes.BOLD : TextAttributes.NONE,
}));

const renderer = await core.createCliRenderer({
  width: WIDTH,
  height: HEIGHT,
  useMouse: false,
  consoleMode: "disabled",
  synchronizedOutput: "never",
});
renderer.pause();
const { nativeScene } = renderer;
const { driver } = nativeScene;
await driver.idle();

const rects = [{ x: 0, y: 0, width: WIDTH, height: HEIGHT }, ...scene.windows ?? []];
const layers = rects.map(({ x, y, width, height }) => {
  const options = { position: "absolute", left: x, top: y, width, height };
  const layer = new core.FrameBufferRenderable(renderer, options);
  layer.frameBuffer.clear(background);
  renderer.root.add(layer);
  return layer;
});
const paintOptions = { background, useMouse: false, excludedHitNum: 0 };

function draw(frame: Frame): void {
  for (const { layer, moveTo, clear, prints } of frame) {
    const { frameBuffer } = layers[layer];
    if (moveTo) {
      layers[layer].left = moveTo.x;
      layers[layer].top = moveTo.y;
    }
    if (clear) frameBuffer.clear(background);
    for (const { x, y, text, style } of prints) {
      const { fg, bg, attributes } = styles[style];
      frameBuffer.drawText(text, x, y, fg, bg, attributes);
    }
  }
  // The steps of the renderer's own loop, without its frame timer and its event-loop turns.
  nativeScene.paint(0, () => paintOptions);
  nativeScene.commit();
  while (driver.renderLib.sessionDrainStdout(driver.context, driver.session) > 0);
  nativeScene.cancelFrame();
}

const report = runScene(scene, draw, (bytes) => writeSync(1, bytes));
writeSync(2, `${JSON.stringify(report)}\n`);
renderer.destroy();
