/**
 * The dashboard in ts-terminal. Starting is timed on this program, since Deno resolves the packages
 * of the other scenes' Markdown even where they are not loaded.
 */

import {
  columns,
  List,
  rows,
  Screen,
  StatusLine,
  Table,
  Terminal,
  TextView,
} from "../../../mod.ts";
import { type App, runApp } from "./protocol.ts";
import * as scenes from "./scenes.ts";

export function dashboard(screen: Screen): App {
  const header = new StatusLine({ text: scenes.headerAt(0) });
  const list = new List({ items: scenes.ITEMS, border: true, title: "Services" });
  const table = new Table<string[]>({
    title: "Tasks",
    rows: scenes.TASKS,
    columns: scenes.TITLES.map((title, index) => ({
      title,
      width: scenes.COLUMN_WIDTHS[index],
      cell: (row) => row[index],
    })),
  });
  const log = new TextView({ border: true, title: "Log", maxLines: 1000 });
  screen.add(rows([
    [header, 1],
    columns([[list, scenes.LIST_WIDTH], table]),
    [log, scenes.LOG_ROWS + 2],
    [new StatusLine({ text: scenes.FOOTER }), 1],
  ]));
  screen.focus = table;
  return {
    update(update) {
      header.set({ text: scenes.headerAt(update) });
      list.current = scenes.currentItem(update);
      table.current = scenes.currentTask(update);
      log.append(scenes.logLine(update));
    },
  };
}

if (import.meta.main) {
  await using terminal = await Terminal.open({ fullscreen: true });
  const screen = new Screen(terminal);
  await runApp({
    app: dashboard(screen),
    frame: () => screen.refresh(),
    write: (bytes) => Deno.stdout.writeSync(bytes),
  });
}
