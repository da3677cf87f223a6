// What screens, prompts and progress displays may know of the terminal that they are on.

import type { Point, Size } from "../common/geometry.ts";
import type { TimeoutOptions } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import type { Capabilities } from "./capabilities.ts";
import type { Identity } from "./identity.ts";
import type { ModeRecord } from "./modes.ts";
import type { Settings } from "./options.ts";
import type { Output } from "./output.ts";

/** The screen that draws on a connection. */
export interface Painter {
  /** Whether it draws at the cursor, and not on the whole terminal. */
  readonly inline: boolean;
  /** Whether a frame of its is on the terminal. */
  readonly isShown: boolean;
  /** The terminal no longer shows what was drawn, or has changed size. */
  repaint(): void;
  /** Sends whatever has been held back. With `isFinal`, no frame will follow. */
  finish(isFinal: boolean): void;
  /** Another is about to draw or print. An inline view is erased until its next frame. */
  stepAside(): void;
  /** Prints lines above what it draws. False if it has no place for them. */
  log(lines: string): boolean;
}

/** Looks after a view that reads no keys, so that the echo or other writers may move its cursor. */
export interface Lookout {
  /** The terminal's family as the environment names it, since the terminal cannot be asked. */
  readonly family: string | undefined;
  /** Call before erasing the view. It gives the view up if the terminal may be another job's. */
  check(): void;
  /** Gives the view up if another has written to the terminal since the last call, and says so. */
  checkWriters(): boolean;
  /** What puts the cursor back where the last frame left it. If unsure, it gives the view up. */
  recall(): string;
  /** What ends a frame of this many rows, so that its cursor can be recalled. */
  mark(height: number): string;
}

/** One open terminal, as the layers above see it. */
export interface Connection {
  readonly size: Size;
  readonly capabilities: Capabilities;
  /** Which terminal it is, if its replies have told. */
  readonly identity: Identity | undefined;
  readonly settings: Readonly<Settings>;
  /** Stands for the input: terminals and prompts on one keyboard have the same. */
  readonly session: object;
  readonly closed: boolean;
  /** Whether its modes are in force: it is not closed, suspended, stopped or in the background. */
  readonly isActive: boolean;

  /** Takes the next event for a widget: CRLF is one Enter, and `keysAround` knows the keys. */
  takeEvent(): TerminalEvent | undefined;
  /** Takes the waiting keys that type, up to and with a space, and gives their text. */
  takeWord(): string;
  /** Returns events that were taken, to be read next in this order. */
  putBack(events: readonly TerminalEvent[]): void;
  /** Waits until there is an event, or none can come. Takes nothing, so nothing can be lost. */
  ready(options?: Partial<TimeoutOptions>): Promise<true | null>;
  /** Whether no event is waiting and none can come. */
  readonly ended: boolean;

  readonly painter: Painter | undefined;
  /** Set under a progress display. */
  readonly lookout: Lookout | undefined;
  /** Whose screen may draw: this one, or one opened over it. Undefined while it is not active. */
  readonly front: Connection | undefined;
  /** Makes `painter` the one that draws here. */
  claim(painter: Painter): void;
  readonly output: Pick<Output, "write" | "isTty" | "isStandard" | "drained" | "onDrain">;
  /** What is undone when the terminal is given back. */
  readonly modes: Pick<ModeRecord, "get" | "set" | "delete">;
  /** Sends text that is known to leave no mode changed. */
  send(text: string): void;
  /** Sends anything, recording the modes that it sets. */
  write(data: string | Uint8Array): void;
  /** Sends no more escape sequences, unless the program has asked for them. */
  makePlain(): void;
  /**
   * Calls back after a time, unless the result is called or the terminal closes first. It does not
   * keep the process alive.
   */
  after(milliseconds: number, callback: () => void): () => void;
  /** Looks at the size now. A change repaints, and is posted. */
  measure(): void;
  /** Asks where the cursor is. `null` at once unless it is raw, active and may be probed. */
  askCursor(): Promise<Point | null>;
}
