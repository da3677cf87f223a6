// Paints a sunset over a lake. Positions go from 0 to 1 downwards, and from -1 to 1 across.

import type { Pixels } from "../../graphics.ts";

type Rgb = number[];

const SKY: Rgb[] = [[38, 30, 98], [104, 50, 140], [214, 84, 132], [255, 150, 104], [255, 208, 130]];
const SUN = { x: 0.12, y: 0.42, radius: 0.17, color: [255, 242, 196] };
/** The share of red, green and blue that the lake gives back. */
const WATER = [0.97, 0.8, 0.86];
const SHORE = 0.7;

/** From the nearest to the furthest. Each rises towards the sides of the picture. */
const RIDGES = [
  { height: -0.03, rise: 0.27, seed: 4, color: [34, 24, 72] },
  { height: 0.05, rise: 0.3, seed: 9, color: [92, 48, 118] },
  { height: 0.14, rise: 0.27, seed: 2, color: [172, 78, 134] },
];

function mix(from: Rgb, to: Rgb, amount: number): Rgb {
  const share = Math.min(1, Math.max(0, amount));
  return from.map((channel, index) => channel + (to[index] - channel) * share);
}

/** Peaks upon peaks, each kind smaller than the last. */
function peaks(x: number, seed: number): number {
  let sum = 0;
  for (let scale = 1; scale < 20; scale *= 2.1) {
    sum += (0.6 - Math.abs(Math.sin(3 * scale * x + seed * scale))) / scale;
  }
  return sum * 0.07;
}

function skyAt(x: number, y: number): Rgb {
  const band = Math.min(y / SHORE, 0.999) * (SKY.length - 1);
  const sky = mix(SKY[Math.floor(band)], SKY[Math.floor(band) + 1], band % 1);
  const distance = Math.hypot(x - SUN.x, y - SUN.y) - SUN.radius;
  const glow = 0.45 * Math.exp(-9 * distance);
  return mix(sky, SUN.color, Math.max(glow, 1 - distance * 300));
}

function landAt(x: number, y: number): Rgb {
  for (const { height, rise, seed, color } of RIDGES) {
    const top = SHORE - height - rise * x * x - peaks(x, seed);
    if (y > top) return mix(color, SKY[2], (y - top) * 0.6);
  }
  return skyAt(x, y);
}

function colorAt(x: number, y: number): Rgb {
  if (y < SHORE) return landAt(x, y);
  const depth = y - SHORE;
  const ripple = Math.sin(70 * Math.sqrt(depth)) * Math.sin(97 * depth) * depth * 0.22;
  const mirrored = landAt(x + ripple, SHORE - depth * 1.5);
  return mirrored.map((channel, index) => channel * (WATER[index] - depth * 0.5));
}

/** The picture, which is best twice as wide as it is high. */
export function paintLandscape(width: number, height: number): Pixels {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      data.set(colorAt(2 * x / width - 1, y / height), 4 * (y * width + x));
    }
  }
  return { width, height, data };
}
