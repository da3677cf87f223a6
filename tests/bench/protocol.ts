/**
 * The routine that every runner follows; `peers/ncurses.c` repeats it in C.
 *
 * 1. Draw the scene's setup, one cycle and the first frame again, with `FRAME_END` after each.
 *    This is the part that is replayed in an emulator.
 * 2. Warm up, in whole cycles.
 * 3. Time whole cycles, then write a `Report` to stderr as one line of JSON.
 */

import type { Frame, Scene } from "./scenes.ts";

export const WARM_UP_MS = 300;
export const TIMED_MS = 150;
/** A byte that terminals ignore and no library sends. */
export const FRAME_END = 0;

export interface Report {
  /** How many frames were drawn after the last `FRAME_END`. */
  frames: number;
  /** The mean microseconds per frame of each timed cycle. */
  micros: number[];
}

/** The frames that are followed by `FRAME_END`. */
export function checkedFrames(scene: Scene): Frame[] {
  return [scene.setup ?? [], ...scene.frames, scene.frames[0]];
}

/** Runs the routine. `draw` must have written its frame to stdout by the time it returns. */
export function runScene(
  scene: Scene,
  draw: (frame: Frame) => void,
  write: (bytes: Uint8Array) => void,
): Report {
  for (const frame of checkedFrames(scene)) {
    draw(frame);
    write(Uint8Array.of(FRAME_END));
  }
  const cycle = [...scene.frames.slice(1), scene.frames[0]];
  const warmUp = timeCycles(cycle, draw, WARM_UP_MS);
  const micros = timeCycles(cycle, draw, TIMED_MS);
  return { frames: (warmUp.length + micros.length) * cycle.length, micros };
}

function timeCycles(cycle: Frame[], draw: (frame: Frame) => void, duration: number): number[] {
  const micros: number[] = [];
  const end = performance.now() + duration;
  do {
    const start = performance.now();
    for (const frame of cycle) draw(frame);
    micros.push((performance.now() - start) * 1000 / cycle.length);
  } while (performance.now() < end);
  return micros;
}
