/** What a text view costs to a frame and to a change, at 120x40, with few lines and with many. */

import process from "node:process";
import { Screen, Terminal, TextView, type TextViewOptions } from "../../mod.ts";
import { type Comparison, printComparisons, roundsOr } from "./measure.ts";

const CALLS = 2000;
const ROUNDS = roundsOr(5);

type Work = (view: TextView, screen: Screen, call: number) => void;

const WORKS: Record<string, Work> = {
  "A frame with an unchanged TextView": (_view, screen) => screen.refresh(),
  "Logging a line, and its frame": (view, screen, call) => {
    view.append(`request ${call} was answered`);
    screen.refresh();
  },
  "Appending a line and replacing it": (view, _screen, call) => {
    view.append("waiting");
    view.splice(-1, 1, `done ${call}`);
  },
  "Adding a line at the top": (view, _screen, call) => view.splice(0, 0, `news ${call}`),
};

/** The microseconds of CPU for one call, in the best round. */
function cost(work: Work, maxLines: number): number {
  const lines = Array.from({ length: maxLines }, (_, index) => `line ${index}`);
  const options: TextViewOptions = { lines, maxLines };
  const screen = new Screen(Terminal.headless({ width: 120, height: 40 }));
  const view = screen.add(new TextView(options));
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const before = process.cpuUsage();
    for (let call = 0; call < CALLS; call++) work(view, screen, call);
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / CALLS);
  }
  return best;
}

export function benchTextView(): Comparison[] {
  return Object.entries(WORKS).map(([what, work]) => {
    return [`${what}: 100 lines, 100,000`, "µs", cost(work, 100), cost(work, 100_000), 2];
  });
}

if (import.meta.main) printComparisons(benchTextView());
