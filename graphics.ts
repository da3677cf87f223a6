/**
 * Charts, a canvas and images, as widgets. `mod.ts` loads none of this.
 *
 * ```ts
 * import { Chart } from "./graphics.ts";
 * import { renderText } from "./mod.ts";
 *
 * const values = Array.from({ length: 100 }, (_, index) => Math.sin(index / 8));
 * console.log(renderText(new Chart({ series: [{ label: "sine", values }] })));
 * ```
 *
 * @module
 */

export { type Brush, Canvas, type CanvasOptions } from "./private/graphics/canvas.ts";
export { Chart, type ChartOptions, type Series } from "./private/graphics/chart.ts";
export type { Marker } from "./private/graphics/dots.ts";
export { Image, type ImageOptions } from "./private/graphics/image.ts";
export type { ImageProtocol } from "./private/graphics/picture.ts";
export type { Pixels } from "./private/graphics/pixels.ts";
export type { ValueRange } from "./private/graphics/scale.ts";
export { Sparkline, type SparklineOptions } from "./private/graphics/sparkline.ts";
export type { ChartValues } from "./private/graphics/values.ts";
