// Styled text for `console.log`.

import type { ColorDepth } from "../ansi/color.ts";
import { withoutStyledUnderlines } from "../ansi/encoder.ts";
import type { Style } from "../ansi/style.ts";
import { isTerminal } from "../platform.ts";
import { ansiString } from "../text/ansi_text.ts";
import type { StyledText } from "../text/styled.ts";
import { checkOverrides, demandedDepth, fromEnvironment } from "./capabilities.ts";

/** Options of the functions that return escape sequences for styled text. */
export interface ColorOptions {
  /** Use this depth, such as a terminal's `capabilities.colorDepth`. */
  colorDepth?: ColorDepth;
}

/**
 * Styled text as a string for `console.log`. It is plain text when stdout is not a terminal, unless
 * `FORCE_COLOR` or `options` asks for colour; `NO_COLOR` leaves attributes but no colours.
 */
export function toAnsi(text: StyledText, style?: Style, options?: ColorOptions): string {
  const { colorDepth } = checkOverrides(options);
  if (colorDepth) return ansiString(text, style, colorDepth);
  const written = ansiString(text, style, stdoutDepth());
  return fromEnvironment().styledUnderlines ? written : withoutStyledUnderlines(written);
}

/** The depth of colour for text on stdout; undefined if that is to have no sequences. */
export function stdoutDepth(): ColorDepth | undefined {
  const demanded = demandedDepth();
  if (demanded && demanded > 1) return demanded;
  if (!isTerminal("stdout")) return undefined;
  const { sequences, colorDepth } = fromEnvironment();
  return sequences ? demanded ?? colorDepth : undefined;
}
