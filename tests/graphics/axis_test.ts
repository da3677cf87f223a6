// The axis of values tells the truth at every height.

import { assert, assertEquals } from "@std/assert";
import { Chart } from "../../graphics.ts";
import { rowsOf } from "./support.ts";

const CASES = [
  [[1000, 500, 0, -1]],
  [[0, 0.5, 1]],
  [[3, 97]],
  [[-7, -2]],
  [[-40, 33]],
  [[20, 80], { min: 0, max: 100 }],
  [[20, 80], { min: 13, max: 87 }],
  [[-5, 5], { min: -7, max: 23 }],
];

/** Calls `check` with the labels of each case at each height, and a way to draw one more value. */
function eachChart(kind, check) {
  for (const [values, options] of CASES) {
    for (const height of [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 24]) {
      const draw = (last) => {
        const series = [{ values: [...values, null, last] }];
        return rowsOf(new Chart({ series, kind, format: String, ...options }), 40, height);
      };
      const rows = draw(null);
      const labels = rows.flatMap((row, y) => {
        const match = /^ *(\S+) [┤└]/.exec(row);
        return match ? [{ value: Number(match[1]), y }] : [];
      });
      assert(labels.length >= (height > 2 ? 2 : 1), rows.join("\n"));
      check({ labels, draw, rows, values });
    }
  }
}

for (const kind of ["line", "bar"]) {
  Deno.test(`the ticks of a ${kind} chart are evenly spaced`, () => {
    eachChart(kind, ({ labels, rows }) => {
      const gaps = labels.slice(1).map(({ y }, index) => y - labels[index].y);
      assert(new Set(gaps).size <= 1, rows.join("\n"));
    });
  });

  Deno.test(`each label of a ${kind} chart is on the row where its value is drawn`, () => {
    eachChart(kind, ({ labels, draw, rows, values }) => {
      for (const { value, y } of labels) {
        // A value beyond the data could give the chart another scale.
        if (value < Math.min(...values) || value > Math.max(...values)) continue;
        const drawn = draw(value).flatMap((row, at) => row === rows[at] ? [] : [at]);
        if (drawn.length === 0) assert(kind === "bar" && rows[y].endsWith("─"), rows.join("\n"));
        else assertEquals(value > 0 ? drawn[0] : drawn.at(-1), y, draw(value).join("\n"));
      }
    });
  });
}
