// The scrolling window of text.

import { cells, clamp, show, within } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import { abortable, type WaitOptions } from "../common/wait.ts";
import { readTextFile, stampOf } from "../files/text_file.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import { textWidth, walkColumns, widest } from "../text/measure.ts";
import { plainText, splitLines, type StyledText } from "../text/styled.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { EditorView } from "./editor_view.ts";
import { LineScroller } from "./line_scroller.ts";
import { LineStore, readCommand, readLines } from "./line_store.ts";
import type { ScrollBar } from "./scroll_bar.ts";
import { type Motion, MOTIONS, Viewport } from "./viewport.ts";

/** Options of a {@linkcode TextView}. */
export interface TextViewOptions extends WidgetOptions<number> {
  /** The content. */
  lines?: readonly StyledText[];
  /** Past this many lines the oldest are dropped, and a longer file is refused. Default no limit. */
  maxLines?: number;
  /** Wrap long lines. Default false: they shift sideways. */
  wrap?: boolean;
  /** Stay at the tail as lines are added, unless the user has scrolled up. Default true. */
  follow?: boolean;
  /** Whether the `l` and `s` keys load and save. Default true; turn it off for remote users. */
  files?: boolean;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
}

const KEYS: Readonly<Record<string, Motion>> = {
  ...MOTIONS,
  b: "pageup",
  B: "pageup",
  space: "pagedown",
  f: "pagedown",
  F: "pagedown",
  home: "leftmost",
  end: "rightmost",
};

/** A question on the last row. */
interface FooterInput {
  readonly label: string;
  readonly input: EditorView;
  answer(text: string): unknown;
}

/** Scrolling text: a log, a file or a command's output. It fills the screen, in a border, by default. */
export class TextView extends Widget<number, TextViewOptions> {
  readonly #store = new LineStore();
  readonly #scroller = new LineScroller(this.#store);
  readonly #viewport = new Viewport();
  /** Undefined until it has either been scrolled or added to. */
  #following: boolean | undefined;
  #question: FooterInput | undefined;
  #notice: { text: string; failed: boolean } | undefined;
  #pattern: RegExp | undefined;
  #match: number | undefined;

  /** Makes a text view. */
  constructor(options: TextViewOptions = {}) {
    super({ border: true, ...options });
    this.#viewport.maxLeft = () =>
      this.options.wrap ? 0 : widest(this.#scroller.visible()) - this.contentSize.width + 1;
    this.set({ lines: options.lines });
  }

  /** Changes options, such as `lines` or `wrap`. */
  override set(changes: Partial<TextViewOptions>): void {
    within("maxLines", changes.maxLines ?? this.options.maxLines ?? 1, 0);
    super.set(changes);
    if (changes.lines) this.#store.splice(0, this.#store.length, changes.lines.flatMap(splitLines));
    if (changes.lines) this.#rewind();
    this.#trim();
  }

  #rewind(): void {
    this.#scroller.line = this.#scroller.row = this.#viewport.left = 0;
    this.#following = this.#match = undefined;
  }

  /** A copy of the lines. */
  get lines(): StyledText[] {
    return this.#store.all();
  }

  /** Adds text at the bottom, as one line or, where it holds line ends, several. */
  append(text: StyledText): void {
    const lines = splitLines(text);
    this.#add(lines.length > 1 && plainText(lines.at(-1)!) === "" ? lines.slice(0, -1) : lines);
  }

  #add(lines: readonly StyledText[]): void {
    this.#following ??= true;
    this.#splice(this.#store.length, 0, lines);
  }

  /** Removes and inserts lines as `Array.splice` does. The view stays on the lines that it shows. */
  splice(start: number, deleteCount: number = Infinity, ...lines: StyledText[]): void {
    const { length } = this.#store;
    start = clamp(cells("start", start < 0 ? length + start : start), 0, length);
    this.#splice(
      start,
      clamp(cells("deleteCount", deleteCount), 0, length - start),
      lines.flatMap(splitLines),
    );
  }

  #splice(start: number, count: number, lines: readonly StyledText[]): void {
    const scroller = this.#scroller;
    this.#store.splice(start, count, lines);
    if (start < scroller.line) {
      scroller.line = Math.max(start, scroller.line + lines.length - count);
    }
    if (start <= (this.#match ?? -1)) this.#match = this.#match! + lines.length - count;
    this.#trim();
  }

  #trim(): void {
    const excess = this.#store.length - Math.floor(this.options.maxLines ?? Infinity);
    if (excess > 0) this.#splice(0, excess, []);
    this.redraw();
  }

  /** The index of the first line that shows. Set it to `Infinity` for the tail. */
  get top(): number {
    return this.#measured().line;
  }
  set top(line: number) {
    this.#measured().jump(cells("line", line));
    this.#scrolled();
  }

  /** The index of the first line that shows. */
  get value(): number {
    return this.top;
  }

  #scrolled(): void {
    this.#following = this.#scroller.atEnd;
    this.#match = undefined; // the next search starts from here
    this.redraw();
  }

  /**
   * Marks text, in any letter case, and scrolls to the next line that holds it, going round at the
   * end. Returns that line's index, or -1.
   */
  search(text: string): number {
    this.#pattern = text
      ? new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "giu")
      : undefined;
    this.#match = undefined;
    return this.#find(1);
  }

  #find(step: number): number {
    const { length } = this.#store,
      start = this.#match === undefined ? this.top : this.#match + step;
    for (let tried = 0; tried < length && this.#pattern; tried++) {
      const index = ((start + tried * step) % length + length) % length,
        line = plainText(this.#store.at(index));
      const at = line.search(this.#pattern);
      if (at < 0) continue;
      this.#measured().reveal(index, at);
      this.#scrolled();
      this.#match = index;
      const column = textWidth(line.slice(0, at)), { width } = this.contentSize;
      this.#viewport.left = column < width * 0.75 ? 0 : column - (width >> 2);
      return index;
    }
    if (this.#pattern) this.#tell("Not found", true);
    return -1;
  }

  /**
   * Replaces the content with a text file's. With `colors`, its escape sequences become styles.
   * A failure is shown, keeps the content, and rejects.
   */
  async load(
    path: string,
    { colors = false, signal }: WaitOptions & { colors?: boolean } = {},
  ): Promise<void> {
    const file = await this.#report(abortable(readTextFile(path, this.options.maxLines), signal));
    this.#store.load(path, file, colors);
    this.#rewind();
  }

  /** Saves the text atomically, with no styles. A failure is shown, and rejects. */
  async save(path: string, options?: WaitOptions): Promise<void> {
    options?.signal?.throwIfAborted();
    await this.#report(abortable(this.#store.save(path), options?.signal));
    this.#tell(`Saved ${show(path)}`, false);
  }

  /**
   * Runs a program with arguments, never through a shell, and appends its output and errors in
   * their colours. Gives its exit status. Aborting stops it. A failure to start is shown, and rejects.
   */
  async run(command: readonly string[], options?: WaitOptions): Promise<number> {
    const status = await this.#report(
      readCommand(command, (lines) => this.#add(lines), options?.signal),
    );
    if (status !== 0) this.#tell(`${show(command[0])} ended with status ${status}`, true);
    return status;
  }

  /** Appends the lines of a stream of UTF-8, such as a pipe, in their colours, until it ends. */
  async read(stream: AsyncIterable<Uint8Array>, { signal }: WaitOptions = {}): Promise<void> {
    const reading = readLines(stream, (lines) => {
      signal?.throwIfAborted();
      this.#add(lines);
    });
    await this.#report(abortable(reading, signal));
  }

  async #report<Result>(work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      this.#tell(error instanceof Error ? error.message : String(error), true);
      throw error;
    } finally {
      this.redraw();
    }
  }

  #tell(text: string, failed: boolean): void {
    this.#notice = { text, failed };
    this.redraw();
  }

  #ask(label: string, answer: (text: string) => unknown): void {
    this.#question = { label, answer, input: new EditorView("", {}) };
    this.redraw();
  }

  async #saveAs(path: string): Promise<void> {
    if (path === this.#store.path || !await this.#report(stampOf(path))) {
      return await this.save(path);
    }
    this.#ask(`Replace ${show(path)}? (y/n) `, (reply) => /^y/i.test(reply) && this.save(path));
  }

  #measured({ width, height }: Size = this.contentSize): LineScroller {
    const { wrap, follow = true, scrollBar } = this.options, scroller = this.#scroller;
    const rows = height - (this.#question || this.#notice ? 1 : 0);
    scroller.measure(wrap ? width - (scrollBar === "none" ? 0 : 1) : Infinity, rows);
    if (follow && this.#following) scroller.jump(Infinity);
    // The scroll bar counts lines, of which wrapping leaves fewer in sight.
    const { line, lastLine } = scroller, page = Math.max(1, rows);
    this.#viewport.measure(lastLine + page + (wrap ? 1 : 0), rows);
    this.#viewport.top = scroller.atEnd ? this.#viewport.count - page : line;
    return scroller;
  }

  /** Scrolls, searches, loads and saves. */
  protected override respond(event: TerminalEvent): boolean {
    if (this.#question && (event.type === "key" || event.type === "paste")) {
      return this.#answer(this.#question, event);
    }
    if (event.type === "key") this.#notice = undefined;
    const scroller = this.#measured(), key = keyName(event);
    const rows = event.type === "mouse"
      ? this.#viewport.mouse(event)
      : key in KEYS
      ? this.#viewport.step(KEYS[key])
      : undefined;
    const files = this.options.files ?? true;
    if (rows) scroller.scroll(rows), this.#scrolled();
    else if (key === "/") this.#ask("/", (text) => this.search(text));
    else if (key === "n" || key === "N") this.#find(key === "n" ? 1 : -1);
    else if (key === "w") this.set({ wrap: !this.options.wrap });
    else if (files && /^l$/i.test(key)) this.#ask("Load: ", (path) => path && this.load(path));
    else if (files && /^s$/i.test(key)) {
      this.#ask("Save as: ", (path) => path && this.#saveAs(path));
    } else return rows === 0;
    return true;
  }

  #answer({ input, answer }: FooterInput, event: TerminalEvent): true {
    const key = keyName(event);
    if (["enter", "escape", "ctrl+c"].includes(key)) this.#question = undefined;
    else input.respond(event, this.contentSize);
    if (key === "enter") Promise.resolve(answer(input.editor.text)).catch(() => {}); // it is shown
    return true;
  }

  /** Draws the rows that show, and under them a question or a notice. */
  protected draw(content: Window): Point | void {
    const scroller = this.#measured(content), { theme, focused } = this, view = this.#viewport;
    const { scrollBar = "right", wrap, border, title } = this.options;
    // With no frame to light up, the scroll bar is what shows the focus.
    const needed = scroller.line > 0 || scroller.row > 0 || !scroller.atEnd ||
      focused && this.canLeave && !border && !title;
    const text = view.drawBar(
      content.view({ height: view.height }),
      scrollBar,
      theme,
      focused,
      needed,
    );
    const left = wrap ? 0 : view.left;
    scroller.visible().forEach((row, y) => {
      text.print(-left, y, row);
      if (this.#pattern) mark(text.view({ y, height: 1 }), plainText(row), this.#pattern, left);
    });
    const y = content.height - 1, question = this.#question, notice = this.#notice;
    if (!question) {
      return void (notice &&
        content.print(0, y, notice.text, notice.failed ? theme.error : theme.success));
    }
    const x = content.print(0, y, question.label, theme.accent);
    return { x: x + question.input.draw(content.view({ x, y }), theme).x, y };
  }
}

/** Reverses the matches in a drawn row. */
function mark(row: Window, text: string, pattern: RegExp, left: number): void {
  let last = { index: 0, column: 0 };
  for (const match of text.matchAll(pattern)) {
    last = walkColumns(text.slice(0, match.index), Infinity, last.index, last.column);
    if (last.column - left >= row.width) return;
    row.view({ x: last.column - left, width: textWidth(match[0]) }).restyle({ reverse: true });
  }
}
