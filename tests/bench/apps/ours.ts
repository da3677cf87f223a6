/** The applications in ts-terminal. As a program, it runs the scene named by the first argument. */

import {
  columns,
  keyEvent,
  Panel,
  rows,
  Screen,
  Terminal,
  TextArea,
  Transcript,
} from "../../../mod.ts";
import { dashboard } from "./dashboard.ts";
import { type App, runApp } from "./protocol.ts";
import * as scenes from "./scenes.ts";

export function relayout(screen: Screen): App {
  const { GRID, CHANGING, labelAt, times } = scenes;
  const panels = times(GRID.columns, (column) => {
    return times(GRID.rows, (row) => new Panel({ border: true, text: labelAt(column, row, 0) }));
  });
  const [first, ...others] = panels.map((column) => rows(column));
  first.set({ width: scenes.firstColumnWidth(0) });
  screen.add(columns([[first, "fit"], ...others]));
  const { column, row } = CHANGING;
  return {
    update(update) {
      first.set({ width: scenes.firstColumnWidth(update) });
      panels[column][row].set({ text: labelAt(column, row, update) });
    },
  };
}

export function typing(screen: Screen): App {
  const { LINES, CURSOR } = scenes;
  const editor = new TextArea({ value: LINES.join("\n"), border: true });
  screen.add(rows([editor]));
  editor.cursor = LINES.slice(0, CURSOR.line).join("\n").length + 1 + CURSOR.column;
  return { update: (update) => editor.handle(keyEvent(scenes.letterAt(update) ?? "backspace")) };
}

export async function stream(screen: Screen, scene: string): Promise<App> {
  const { Markdown } = await import("../../../markdown.ts");
  const { head, chunkAt } = scenes.streamOf(scene);
  const transcript = new Transcript();
  const input = new TextArea({ value: scenes.DRAFT, border: true, enter: "submit", maxRows: 8 });
  screen.add(rows([transcript, [input, "fit"]]));
  screen.focus = input;
  let answer = new Markdown();
  return {
    prepare() {
      transcript.remove(answer);
      answer = new Markdown({ text: head });
      transcript.append(answer);
    },
    update: (update) => answer.append(chunkAt(update)),
  };
}

if (import.meta.main) {
  const [scene] = Deno.args;
  await using terminal = await Terminal.open({ fullscreen: true });
  const screen = new Screen(terminal);
  const build = { dashboard, relayout, typing }[scene] ?? stream;
  await runApp({
    app: await build(screen, scene),
    frame: () => screen.refresh(),
    write: (bytes) => Deno.stdout.writeSync(bytes),
  });
}
