/** What the applications show, as data that every library's runner shares. */

export const WIDTH = 120;
export const HEIGHT = 40;
/** The updates in a pass. Checking, warming up and timing all go by whole passes. */
export const PASS = 100;

export const SCENE_NAMES = ["dashboard", "relayout", "typing", "stream-4k", "stream-40k"] as const;
export type SceneName = typeof SCENE_NAMES[number];

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function padded(number: number): string {
  return String(number).padStart(4, "0");
}

// dashboard: a header, a list beside a table, a log and a footer.

export const LIST_WIDTH = 30;
/** The lines of the log that show, inside its border. */
export const LOG_ROWS = 8;
/** The rows inside the border of the list, and of the table. */
export const BODY_ROWS = HEIGHT - 2 - (LOG_ROWS + 2) - 2;
export const FOOTER = "arrows move, q quits";
export const ITEMS = times(1000, (index) => `service-${padded(index)}`);
export const TITLES = ["Task", "Owner", "State", "Memory", "Command"];
export const COLUMN_WIDTHS = [10, 8, 9, 8, 36];

const OWNERS = ["root", "www-data", "postgres", "deploy", "nobody"];
const STATES = ["running", "sleeping", "stopped"];
const COMMANDS = ["worker --queue mail", "server --port 8080", "backup --all", "index --watch"];

export const TASKS = times(1000, (index) => [
  `task-${padded(index)}`,
  OWNERS[index % OWNERS.length],
  STATES[index % STATES.length],
  `${index * 37 % 900 + 12} MB`,
  COMMANDS[index % COMMANDS.length],
]);

/** A row of the table as one string, for the peers: none has a table with a current row. */
export function tableLine(cells: readonly string[]): string {
  return cells.map((cell, column) => cell.padEnd(COLUMN_WIDTHS[column])).join("  ").trimEnd();
}

export function headerAt(update: number): string {
  return `Dashboard: ${update} updates`;
}

export function currentTask(update: number): number {
  return update % TASKS.length;
}

export function currentItem(update: number): number {
  return Math.floor(update / 10) % ITEMS.length;
}

export function logLine(update: number): string {
  return `[${update}] GET /tasks/${currentTask(update)} answered in ${update * 7 % 90 + 3} ms`;
}

/** The lines of the log that show after an update. */
export function logTail(update: number): string[] {
  const count = Math.min(LOG_ROWS, update);
  return times(count, (index) => logLine(update - count + 1 + index));
}

// relayout: columns of bordered boxes.

export const GRID = { columns: 12, rows: 8 };
/** The box whose text changes. */
export const CHANGING = { column: 5, row: 3 };

export function labelAt(column: number, row: number, update: number): string {
  const changes = column === CHANGING.column && row === CHANGING.row;
  return changes ? `n${update % 10_000}` : `c${column}r${row}`;
}

export function firstColumnWidth(update: number): number {
  return 10 + update % 12;
}

// typing: half a pass types letters into a line, and the other half deletes them.

export const LINES = times(
  2000,
  (n) => `line ${padded(n)}: the quick brown fox jumps over the dog`,
);
export const CURSOR = { line: 1000, column: 11 };
const TYPED = "abcdefghijklmnopqrstuvwxy".repeat(2);

/** The letter that an update types; undefined for Backspace. */
export function letterAt(update: number): string | undefined {
  return TYPED[(update - 1) % PASS];
}

export function editedLine(update: number): string {
  const step = update % PASS;
  const typed = TYPED.slice(0, Math.min(step, PASS - step));
  const line = LINES[CURSOR.line];
  return line.slice(0, CURSOR.column) + typed + line.slice(CURSOR.column);
}

// stream: Markdown above an input. Each pass starts a little short of the size, and ends past it.

export const CHUNK = 20;
export const DRAFT = "my next question";

function section(n: number): string {
  return `## Step ${n}

The **parser${n}** reads each \`token\` once, and *then* hands it to the printer, which lays it out \
for the width of the window and keeps nothing that it will not need again in stage${n}.

- first **point${n}** about the design
- second point, with \`code${n}\` in it

\`\`\`ts
const value${n} = compute(${n}, "text");
console.log(value${n});
\`\`\`

`;
}

export interface Stream {
  /** What is there when a pass starts. */
  readonly head: string;
  /** What an update adds. */
  chunkAt(update: number): string;
  /** All that is there after an update. */
  textAt(update: number): string;
}

export function streamOf(scene: string): Stream {
  const size = scene === "stream-4k" ? 4000 : 40_000;
  const start = size - PASS * CHUNK / 2;
  const text = times(size / 100, section).join("");
  const endAt = (update: number): number => start + ((update - 1) % PASS + 1) * CHUNK;
  return {
    head: text.slice(0, start),
    chunkAt: (update) => text.slice(endAt(update) - CHUNK, endAt(update)),
    textAt: (update) => text.slice(0, endAt(update)),
  };
}
