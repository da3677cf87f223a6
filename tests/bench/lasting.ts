/** An application that runs for long: its CPU time while idle, and its memory after many updates. */

import { Screen, span, Terminal, Transcript } from "../../mod.ts";
import { ownCommand } from "./apps/libraries.ts";
import { dashboard } from "./apps/dashboard.ts";
import type { App } from "./apps/protocol.ts";
import { HEIGHT, logLine, WIDTH } from "./apps/scenes.ts";
import { Session } from "./apps/session.ts";
import {
  type Comparison,
  formatCount,
  memoryInUse,
  printComparisons,
  roundsOr,
} from "./measure.ts";

/** Memory is first looked at after one round. */
const UPDATES_PER_ROUND = 50_000;
const ROUNDS = roundsOr(20);

async function idleMilliseconds(): Promise<number> {
  await using session = new Session(ownCommand("apps/idle.ts"));
  for (let bytes = await session.read(); bytes; bytes = await session.read()) {
    await session.show(bytes);
  }
  const report = await session.errors();
  if (!/^\d+\s*$/.test(report)) throw new Error(`Cannot run the idle application:\n${report}`);
  return Number(report) / 1000;
}

function boundedTranscript(screen: Screen): App {
  const transcript = screen.add(new Transcript({ maxLines: 1000 }));
  return { update: (update) => transcript.append(span(logLine(update), { bold: update % 2 > 0 })) };
}

async function growth(name: string, build: (screen: Screen) => App): Promise<Comparison> {
  const screen = new Screen(Terminal.headless({ width: WIDTH, height: HEIGHT }));
  const app = build(screen);
  const updates = UPDATES_PER_ROUND * Math.max(2, ROUNDS);
  const megabytes: number[] = [];
  for (let update = 1; update <= updates; update++) {
    app.update(update);
    screen.refresh();
    const isLookedAt = update === UPDATES_PER_ROUND || update === updates;
    if (isLookedAt) megabytes.push(await memoryInUse() / 1e6);
  }
  screen.refresh(); // keeps it from being collected before the last look
  const counts = `${formatCount(UPDATES_PER_ROUND)} updates, ${formatCount(updates)}`;
  return [`Memory of ${name}: after ${counts}`, "MB", megabytes[0], megabytes[1], 1.05];
}

export async function benchLasting(): Promise<Comparison[]> {
  return [
    ["CPU of the dashboard, idle for 5 s: allowed, used", "ms", 5, await idleMilliseconds(), 1],
    await growth("the dashboard", dashboard),
    await growth("a transcript of 1,000 lines", boundedTranscript),
  ];
}

if (import.meta.main) printComparisons(await benchLasting());
