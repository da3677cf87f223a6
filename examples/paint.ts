// Painting with the mouse.

import { palette, type Point, Screen, span, StatusLine, Terminal } from "../mod.ts";

const colors = [167, 208, 178, 35, 32, 97].map(palette);

await using terminal = await Terminal.open({ fullscreen: true, mouse: true });
const screen = new Screen(terminal);
const status = screen.add(
  new StatusLine({ text: "Left paints, right erases, wheel: colour, c clears, q quits" }),
);
let color = 0;
let last: Point = { x: 0, y: 0 };
screen.layout = () => status.set({ right: span("████", { fg: colors[color], reverse: false }) });

/** A quick drag skips cells, so each report is joined to the one before. */
function stroke(to: Point, brush: string): void {
  const steps = Math.max(1, Math.abs(to.x - last.x), Math.abs(to.y - last.y));
  for (let step = 1; step <= steps; step++) {
    const along = (from: number, end: number): number =>
      Math.round(from + (end - from) * step / steps);
    screen.print(along(last.x, to.x), along(last.y, to.y), brush, { fg: colors[color] });
  }
  last = to;
}

await screen.loop({
  keys: { q: () => screen.quit(), c: () => screen.clear() },
  onEvent(event): void {
    if (event.type !== "mouse") return;
    if (event.action === "wheel") {
      const step = event.button === "wheelup" ? -1 : 1;
      color = (color + step + colors.length) % colors.length;
    }
    if (event.action === "press") last = event;
    if (event.action === "press" || event.action === "drag") {
      stroke(event, event.button === "right" ? " " : "█");
    }
  },
});
