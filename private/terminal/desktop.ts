// Sequences that reach past the terminal's cells: notifications, and progress in its tab.

import { invalid, within } from "../common/arguments.ts";
import type { Capabilities } from "./capabilities.ts";
import { NO_PROGRESS } from "./modes.ts";

/** Options of {@linkcode Terminal.notify}. */
export interface NotifyOptions {
  /** Shown above the message, or before it where the terminal has no titles. */
  title?: string;
}

/** Options of {@linkcode Terminal.setProgress}. */
export interface TabProgressOptions {
  /** The colour of the bar, as the terminal shows it. Default `"normal"`. */
  state?: "normal" | "error" | "paused";
}

/** The most characters of a title or a message. kitty takes 2,048 bytes of each. */
const MAX_TEXT = 500;
const ST = "\x1b\\";
const STATES: Record<string, number> = { normal: 1, error: 2, paused: 4 };
const BUSY = 3;

let notifications = 0;

/** The sequence for a notification of this kind; `""` if the terminal has none. */
export function notification(
  kind: Capabilities["notifications"],
  message: string,
  options: NotifyOptions = {},
): string {
  const body = oneLine("message", message);
  const title = oneLine("title", options.title ?? "");
  if (!kind || (body === "" && title === "")) return "";
  // With only one of the two, it is the title: kitty shows nothing without that.
  const [heading, text = ""] = [title, body].filter((part) => part !== "");
  if (kind === "osc777") return `\x1b]777;notify;${heading.replaceAll(";", ",")};${text}${ST}`;
  if (kind === "osc99") {
    const id = `i=${Date.now()}-${notifications++}`;
    return `\x1b]99;${id}:d=0;${heading}${ST}\x1b]99;${id}:d=1:p=body;${text}${ST}`;
  }
  // After OSC 9, a leading number is taken for one of ConEmu's commands, such as progress.
  const line = text === "" ? heading : `${heading}: ${text}`;
  return `\x1b]9;${/^\d/.test(line) ? " " : ""}${line}${ST}`;
}

function oneLine(name: string, text: string): string {
  if (typeof text !== "string") invalid(name, text, "a string");
  const kept = Array.from(text.slice(0, 2 * MAX_TEXT)).slice(0, MAX_TEXT).join("");
  return kept.replace(/[\x00-\x1f\x7f-\x9f]+/g, " ").trim();
}

/** The sequence that shows progress in the tab, or with `null` takes it away. */
export function tabProgress(
  progress: number | "busy" | null,
  { state = "normal" }: TabProgressOptions = {},
): string {
  if (!Object.hasOwn(STATES, state)) invalid("state", state, Object.keys(STATES).join(", "));
  if (progress === null) return NO_PROGRESS;
  if (progress === "busy") return `\x1b]9;4;${state === "normal" ? BUSY : STATES[state]}${ST}`;
  const percent = Math.round(100 * within("progress", progress, 0, 1));
  return `\x1b]9;4;${STATES[state]};${percent}${ST}`;
}
