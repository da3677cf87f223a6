// A rolling line chart, a bar chart and a canvas. The figures are made up.

import { Canvas, Chart } from "../../graphics.ts";
import { columns, rows } from "../../mod.ts";
import { AMBER, BLUE, type Page, PINK, VIOLET } from "./page.ts";

const STEP_MS = 100;
const HISTORY = 121;
const UNIT = { min: -1, max: 1 };

/** A value that wanders about `middle`: the sum of three waves. */
function wander(step: number, middle: number, swing: number): number {
  const time = step + middle;
  const waves = Math.sin(time / 13) + Math.sin(time / 5.3) / 2 + Math.sin(time / 2.3) / 7;
  return middle + swing * waves;
}

export function chartsPage(): Page {
  let step = 0;
  let timer: ReturnType<typeof setInterval> | undefined;

  const traffic = new Chart({
    title: "Requests a second (simulated)",
    border: true,
    padding: 1,
    series: [{ label: "reads", values: [], color: BLUE }, {
      label: "writes",
      values: [],
      color: PINK,
    }],
    capacity: HISTORY,
    xRange: { min: -(HISTORY - 1) * STEP_MS / 1000, max: 0 },
    min: 0,
    max: 100,
  });
  const week = new Chart({
    title: "Cups a day",
    border: true,
    padding: 1,
    kind: "bar",
    labels: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"],
    series: [{ values: [74, 61, 52, 66, 80, 43, 28], color: AMBER }],
  });
  const curve = new Canvas({
    title: "Canvas",
    border: true,
    padding: 1,
    xRange: UNIT,
    yRange: UNIT,
    paint(brush) {
      for (let angle = 0; angle < 2 * Math.PI; angle += 0.004) {
        brush.point(Math.sin(2 * angle), Math.sin(3 * angle + step / 20), VIOLET);
      }
    },
  });

  function advance(): void {
    step++;
    traffic.push(wander(step, 66, 19), wander(step, 24, 12));
    curve.set({});
  }

  while (step < HISTORY) advance();
  const lower = columns([week, [curve, "45%"]]);
  return {
    label: "Charts",
    content: rows([[traffic, { share: 5 }], [lower, { share: 4 }]]),
    resize({ width, height }) {
      curve.set({ hidden: width < 60 });
      lower.set({ hidden: height < 20 });
    },
    start() {
      timer = setInterval(advance, STEP_MS);
    },
    stop: () => clearInterval(timer),
  };
}
