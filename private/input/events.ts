// What a terminal reports.

/** A key going down or, where asked for, repeating or coming up. */
export interface KeyEvent {
  /** Tells the events apart. */
  readonly type: "key";
  /** What programs switch on, such as `"a"`, `"G"`, `"enter"` or `"ctrl+shift+up"`. */
  readonly name: string;
  /** The name without modifiers. */
  readonly key: string;
  /** What the key types, or `""`. */
  readonly text: string;
  /** Whether the name holds `ctrl+`. */
  readonly ctrl: boolean;
  /** Whether the name holds `alt+`. */
  readonly alt: boolean;
  /** Whether the name holds `shift+`. A capital letter's does not. */
  readonly shift: boolean;
  /** Whether the name holds `meta+`: the Command, Super or Windows key. */
  readonly meta: boolean;
  /** Always `"press"`, unless the terminal was opened with `keyboard: "releases"`. */
  readonly action: "press" | "repeat" | "release";
}

/** A mouse button, or a direction of the wheel. Later versions may add more. */
export type MouseButton =
  | "left"
  | "middle"
  | "right"
  | "back"
  | "forward"
  | "none"
  | "wheelup"
  | "wheeldown"
  | "wheelleft"
  | "wheelright";

/** Something done with the mouse. */
export interface MouseEvent {
  /** Tells the events apart. */
  readonly type: "mouse";
  /** The pointer's column. */
  readonly x: number;
  /** The pointer's row. */
  readonly y: number;
  /** `"none"` for a move. */
  readonly button: MouseButton;
  /** A `"drag"` is a move with a button held. */
  readonly action: "press" | "release" | "drag" | "move" | "wheel";
  /** For a press, its place in a series of quick clicks: 2 is a double click. Otherwise 0. */
  readonly clicks: number;
  /** Whether Ctrl was held. */
  readonly ctrl: boolean;
  /** Whether Alt was held. */
  readonly alt: boolean;
  /** Whether Shift was held. */
  readonly shift: boolean;
}

/** Text that was pasted. */
export interface PasteEvent {
  /** Tells the events apart. */
  readonly type: "paste";
  /** The text, with `\n` line ends. */
  readonly text: string;
  /** Present when the paste was longer than 32 MiB, and the rest has been dropped. */
  readonly truncated?: true;
}

/** The terminal's window gaining or losing the focus. */
export interface FocusEvent {
  /** Tells the events apart. */
  readonly type: "focus";
  /** Whether it has the focus now. */
  readonly focused: boolean;
}

/** A new size. It also tells a program with no `Screen` to draw again after being suspended. */
export interface ResizeEvent {
  /** Tells the events apart. */
  readonly type: "resize";
  /** Columns. */
  readonly width: number;
  /** Rows. */
  readonly height: number;
}

/** The terminal changing between dark and light. `capabilities.background` is then the new one. */
export interface ColorSchemeEvent {
  /** Tells the events apart. */
  readonly type: "colorscheme";
  /** What it has changed to. */
  readonly scheme: "dark" | "light";
}

/** An event of the program's own, queued with `Terminal.post`. */
export interface UserEvent {
  /** Tells the events apart. */
  readonly type: "user";
  /** Anything. */
  readonly data: unknown;
}

/** Any event. The union is open: ignore a `type` that you do not know. */
export type TerminalEvent =
  | KeyEvent
  | MouseEvent
  | PasteEvent
  | FocusEvent
  | ResizeEvent
  | ColorSchemeEvent
  | UserEvent;
