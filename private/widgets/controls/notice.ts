// A message that goes away by itself.

import { invalid, within } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { unref } from "../../platform.ts";
import { hostOfScreen, type Screen } from "../../screen/screen.ts";
import { span, spansOf, type StyledText } from "../../text/styled.ts";
import { Panel, type PanelOptions } from "../panel.ts";
import { isLeftPress } from "./pointer.ts";
import { float } from "./popup.ts";

/** Options of {@linkcode showNotice}. */
export interface NoticeOptions {
  /** Its colour and sign. Default `"info"`, which has no sign. */
  kind?: "info" | "success" | "error";
  /** Milliseconds until it goes. With `Infinity` it stays until it is dismissed. Default 4000. */
  duration?: number;
}

const MOST_COLUMNS = 48;
const MOST_ROWS = 6;
/** Past this many at once, the oldest goes. */
const MOST_NOTICES = 5;
/** The longest delay that timers take. */
const MAX_DELAY = 2 ** 31 - 1;

class Notice extends Panel {
  readonly dismiss: () => void;

  constructor(options: PanelOptions, dismiss: () => void) {
    super({ padding: 1, movable: false, ...options });
    this.dismiss = dismiss;
  }

  protected override fit(limit: Size): Size {
    const { width, height } = super.fit({ ...limit, width: Math.min(limit.width, MOST_COLUMNS) });
    return { width, height: Math.min(height, MOST_ROWS) };
  }

  protected override respond(event: TerminalEvent): boolean {
    if (isLeftPress(event)) this.dismiss();
    return isLeftPress(event);
  }
}

function noticesOn(screen: Screen): Notice[] {
  return screen.layers.filter((layer) => layer instanceof Notice);
}

/** Puts notices under one another in the top right corner. */
function stack(screen: Screen, notices: readonly Notice[]): void {
  let bottom = 0;
  for (const notice of notices) {
    notice.set({ height: undefined });
    const { y, height } = float(screen, notice, { x: screen.width, y: bottom - 1 });
    notice.set({ x: "right" });
    bottom = y + height;
  }
}

/**
 * Shows a message in the top right corner for a few seconds, or until it is clicked. It takes no
 * focus and no keys, and never keeps the process alive. Returns a function that dismisses it.
 *
 * ```ts
 * import { assertEquals, assertStringIncludes } from "@std/assert";
 * import { Screen, showNotice, Terminal } from "./mod.ts";
 *
 * const screen = new Screen(Terminal.headless({ width: 20, height: 3 }));
 * const dismiss = showNotice(screen, "Saved", { kind: "success" });
 * assertStringIncludes(screen.snapshot().toString(), "Saved");
 * dismiss();
 * assertEquals(screen.snapshot().toString().trim(), "");
 * ```
 */
export function showNotice(
  screen: Screen,
  text: StyledText,
  options: NoticeOptions = {},
): () => void {
  const { kind = "info", duration = 4000 } = options;
  const { theme } = hostOfScreen(screen);
  const looks = {
    info: { sign: "", style: theme.accent },
    success: { sign: `${theme.done} `, style: theme.success },
    error: { sign: `${theme.failed} `, style: theme.error },
  };
  if (!Object.hasOwn(looks, kind)) invalid("kind", kind, "info, success or error");
  within("duration", duration, 0);
  const { sign, style } = looks[kind];
  const signed = [span(sign, style), ...spansOf(text)];
  const notice = new Notice({ text: signed, border: { style } }, dismiss);
  const timer = duration > MAX_DELAY ? undefined : unref(setTimeout(dismiss, duration));

  function dismiss(): void {
    clearTimeout(timer);
    screen.remove(notice);
    stack(screen, noticesOn(screen));
  }

  noticesOn(screen).at(-MOST_NOTICES)?.dismiss();
  stack(screen, [...noticesOn(screen), notice]);
  return dismiss;
}
