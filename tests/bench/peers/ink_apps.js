/** Runs the application named by the first argument with Ink, which has no editor or Markdown. */

import process from "node:process";
import { Box, render, Text } from "ink";
import { createElement as h, memo } from "react";
import { runApp } from "../apps/protocol.ts";
import * as scenes from "../apps/scenes.ts";

const SCREEN = { width: scenes.WIDTH, height: scenes.HEIGHT };
const BORDERED = { borderStyle: "single", flexDirection: "column" };
const SHARE = { flexGrow: 1, flexBasis: 0 };
const TASK_LINES = scenes.TASKS.map(scenes.tableLine);

/** Only the rows that show, as three texts: fewer nodes are quicker to lay out. */
const Rows = memo(({ lines, current, height }) => {
  const top = Math.max(0, current - height + 1);
  const block = (from, to) => lines.slice(from, to).map((line) => `  ${line}`).join("\n");
  return h(
    Box,
    { flexDirection: "column" },
    h(Text, null, block(top, current)),
    h(Text, { color: "cyan" }, `> ${lines[current]}`),
    h(Text, null, block(current + 1, top + height)),
  );
});

function Dashboard({ update }) {
  const height = scenes.BODY_ROWS;
  const list = h(Rows, { lines: scenes.ITEMS, current: scenes.currentItem(update), height });
  const current = scenes.currentTask(update);
  const table = h(Rows, { lines: TASK_LINES, current, height: height - 1 });
  const titles = h(Text, null, `  ${scenes.tableLine(scenes.TITLES)}`);
  const log = h(Text, null, scenes.logTail(update).join("\n"));
  return h(
    Box,
    { ...SCREEN, flexDirection: "column" },
    h(Text, null, scenes.headerAt(update)),
    h(
      Box,
      { height: height + 2 },
      h(Box, { ...BORDERED, width: scenes.LIST_WIDTH }, list),
      h(Box, { ...BORDERED, ...SHARE }, titles, table),
    ),
    h(Box, { ...BORDERED, height: scenes.LOG_ROWS + 2 }, log),
    h(Text, null, scenes.FOOTER),
  );
}

const Labelled = memo(({ label }) => h(Box, { ...BORDERED, ...SHARE }, h(Text, null, label)));

function Relayout({ update }) {
  const { GRID, labelAt, times } = scenes;
  const columns = times(GRID.columns, (column) => {
    const size = column === 0 ? { width: scenes.firstColumnWidth(update) } : SHARE;
    const boxes = times(GRID.rows, (row) => h(Labelled, { label: labelAt(column, row, update) }));
    return h(Box, { ...size, flexDirection: "column" }, ...boxes);
  });
  return h(Box, SCREEN, ...columns);
}

const Scene = { dashboard: Dashboard, relayout: Relayout }[process.argv[2]];
const ink = render(h(Scene, { update: 0 }), {
  alternateScreen: true,
  incrementalRendering: true,
  maxFps: 1000,
  patchConsole: false,
});
await runApp({
  app: { update: (update) => ink.rerender(h(Scene, { update })) },
  frame: () => ink.waitUntilRenderFlush(),
  write: (bytes) => process.stdout.write(bytes),
});
ink.unmount();
process.exit(0);
