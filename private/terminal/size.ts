// The size of the process's terminal.

import { DEFAULT_SIZE, type Size } from "../common/geometry.ts";
import { consoleSize, environment } from "../platform.ts";

/** The most columns or rows that a terminal is believed to have. */
const MAX_REPORTED = 2048;

/** The size of the process's terminal; failing that `COLUMNS` and `LINES`; failing that 80x24. */
export function terminalSize(): Size {
  const { columns, rows } = consoleSize();
  const variable = (name: string): number => Math.max(0, Number(environment(name)) | 0);
  return limitReportedSize({
    width: columns || variable("COLUMNS") || DEFAULT_SIZE.width,
    height: rows || variable("LINES") || DEFAULT_SIZE.height,
  });
}

/** A reported size, cut to what can be drawn. */
export function limitReportedSize({ width, height }: Size): Size {
  return { width: Math.min(width, MAX_REPORTED), height: Math.min(height, MAX_REPORTED) };
}
