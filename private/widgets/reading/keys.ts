// The keys that move through text.

/** A distance to move by. `Infinity` goes to the end. */
export interface Move {
  readonly rows?: number;
  readonly pages?: number;
  readonly columns?: number;
}

/** Moves by key name. */
export type MoveKeys = ReadonlyMap<string, Move>;

function keysFor(move: Move, ...names: string[]): [string, Move][] {
  return names.map((name) => [name, move]);
}

const SHARED: [string, Move][] = [
  ...keysFor({ rows: -1 }, "up"),
  ...keysFor({ rows: 1 }, "down"),
  ...keysFor({ pages: -1 }, "pageup", "ctrl+b", "b"),
  ...keysFor({ pages: 1 }, "pagedown", "ctrl+f", "space"),
  ...keysFor({ rows: -Infinity }, "1", "<", "g"),
  ...keysFor({ rows: Infinity }, ">", "G"),
];

/** For text that always wraps. */
export const PROSE_KEYS: MoveKeys = new Map([
  ...SHARED,
  ...keysFor({ rows: -1 }, "k"),
  ...keysFor({ rows: 1 }, "j"),
  ...keysFor({ rows: -Infinity }, "home"),
  ...keysFor({ rows: Infinity }, "end"),
]);

/** For lines that may shift sideways. */
export const PAGER_KEYS: MoveKeys = new Map([
  ...SHARED,
  ...keysFor({ pages: -1 }, "B"),
  ...keysFor({ pages: 1 }, "f", "F"),
  ...keysFor({ columns: -1 }, "left"),
  ...keysFor({ columns: 1 }, "right"),
  ...keysFor({ columns: -Infinity }, "home", "|"),
  ...keysFor({ columns: Infinity }, "end", "$"),
]);
