// The widget that shows running tasks, one under another.

import { clamp } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { PassiveTerminal } from "../terminal/passive.ts";
import { graphemes } from "../text/graphemes.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { type Span, span } from "../text/styled.ts";
import { hostOf } from "../tree/services.ts";
import { Widget } from "../tree/widget.ts";
import { barText, PERCENT_WIDTH } from "../widgets/bar_text.ts";
import type { Task } from "./task.ts";

/** How long each of a spinner's frames shows. */
export const FRAME_MS = 80;
const BAR_WIDTH = 24;
const MIN_BAR_WIDTH = 8;
/** The room kept for the figures, so that the bar does not change length with them. */
const FIGURES_WIDTH = 40;

/** What the list must know of the terminal that it shares. */
type Place = Pick<PassiveTerminal, "spareRows" | "makesWay" | "restsOnTop">;

/** Running tasks. A frame costs what shows, however many there are. */
export class TaskList extends Widget<undefined> {
  readonly value = undefined;
  readonly #tasks = new Set<Task>();
  /** Those that have got somewhere. They come first for a row, before those that are queued. */
  readonly #begun = new Set<Task>();
  readonly #place: Place;
  #rows: Span[][] = [];

  constructor(place: Place) {
    super({});
    this.#place = place;
  }

  /** Whether some tasks have no row. */
  get overflows(): boolean {
    return this.#tasks.size > this.#room;
  }

  get #room(): number {
    const cursorRow = 1;
    return Math.max(1, hostOf(this).terminalSize.height - cursorRow - this.#place.spareRows);
  }

  add(task: Task): void {
    this.#tasks.add(task);
  }

  /** Notes that a task has advanced, or started a command. */
  begin(task: Task): void {
    if (this.#tasks.has(task)) this.#begun.add(task);
  }

  remove(task: Task): void {
    this.#tasks.delete(task);
    this.#begun.delete(task);
  }

  /** Takes the tasks as they are now, for the next frame. */
  update(): void {
    const { width } = hostOf(this).terminalSize;
    const room = this.#room;
    const shown = this.#choose(this.overflows ? Math.max(1, room - 1) : room);
    const hiddenCount = this.#tasks.size - shown.length;
    const labelWidth = labelColumn(shown, width);
    const outputs = shown.filter((task) => task.output).length;
    const outputRoom = hiddenCount > 0 ? 0 : Math.floor((room - shown.length) / outputs);
    this.#rows = shown.flatMap((task) => [
      taskRow(task, labelWidth, width),
      ...outputRows(task, outputRoom, width),
    ]);
    if (hiddenCount > 0 && room > 1) {
      const { theme } = shown[0].look;
      const summary = span(`  and ${hiddenCount} more`, theme.muted);
      this.#rows.push(truncate([summary], width, theme));
    }
    this.redraw();
  }

  #choose(count: number): Task[] {
    const chosen = new Set<Task>();
    for (const tasks of [this.#begun, this.#tasks]) {
      for (const task of tasks) {
        if (chosen.size === count) break;
        chosen.add(task);
      }
    }
    return [...chosen].sort((one, other) => one.order - other.order);
  }

  protected override fit(limit: Size): Size {
    const length = this.#place.makesWay ? 0 : this.#rows.length;
    return { width: limit.width, height: length === 0 ? 0 : length + 1 };
  }

  /** The cursor shows, and waits below, because Ctrl+C and Ctrl+Z give no chance to put it there. */
  protected draw(content: Window): Point {
    this.#rows.forEach((row, y) => content.print(0, y, row));
    if (this.#place.restsOnTop) return { x: 0, y: 0 };
    return { x: 0, y: Math.min(this.#rows.length, content.height - 1) };
  }
}

function labelOf(task: Task, width: number): Span[] {
  const { theme } = task.look;
  const frames = graphemes(theme.spinner);
  const frame = frames[Math.floor(Date.now() / FRAME_MS) % frames.length] ?? "";
  const isBar = task.total !== undefined;
  const message = isBar ? truncate(task.message, Math.floor(width / 2), theme) : task.message;
  return [span(`${frame} `, theme.accent), ...message];
}

/** The columns before the bars, which all start after the widest label. */
function labelColumn(tasks: readonly Task[], width: number): number {
  const bars = tasks.filter((task) => task.total !== undefined);
  return 1 + Math.max(0, ...bars.map((task) => textWidth(labelOf(task, width))));
}

function taskRow(task: Task, labelWidth: number, width: number): Span[] {
  const { fraction, look: { theme } } = task;
  const row = labelOf(task, width);
  if (fraction !== undefined) {
    const room = width - labelWidth - PERCENT_WIDTH - FIGURES_WIDTH;
    row.push(span(" ".repeat(Math.max(1, labelWidth - textWidth(row)))));
    row.push(...barText(fraction, clamp(room, MIN_BAR_WIDTH, BAR_WIDTH), theme));
  }
  return truncate([...row, task.figures()], width, theme);
}

function outputRows(task: Task, room: number, width: number): Span[][] {
  if (!task.output || room === 0) return [];
  const { theme } = task.look;
  const lines = task.output().slice(-room);
  return lines.map((line) => truncate([span("  "), span(line, theme.muted)], width, theme));
}
