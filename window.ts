/**
 * Windows, the screen, layout and widgets.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyEvent, Terminal } from "./mod.ts";
 * import { List, Screen } from "./window.ts";
 *
 * const terminal = Terminal.headless({ width: 20, height: 6 });
 * const choice = new Screen(terminal).run(new List({ items: ["Tea", "Coffee"] }));
 * terminal.post(keyEvent("down"));
 * terminal.post(keyEvent("enter"));
 * assertEquals(await choice, 1);
 * ```
 *
 * @module
 */

export type { NumberLimits, Verdict } from "./private/editor/answers.ts";
export {
  type AskOptions,
  Dialog,
  type DialogOptions,
  inputDialog,
  messageDialog,
  yesNoDialog,
} from "./private/widgets/dialog.ts";
export type {
  CheckboxEntry,
  ChoiceEntry,
  Entry,
  EntryValue,
  NumberEntry,
  TextEntry,
} from "./private/widgets/fields.ts";
export {
  type Field,
  Form,
  type FormButton,
  type FormOptions,
  type FormValues,
} from "./private/widgets/form.ts";
export type { InputOptions } from "./private/widgets/editor_view.ts";
export type { Item } from "./private/widgets/items.ts";
export { List, type ListOptions, type ListValue } from "./private/widgets/list.ts";
export { Panel, type PanelOptions } from "./private/widgets/panel.ts";
export { StatusLine, type StatusLineOptions } from "./private/widgets/status_line.ts";
export { ProgressBar, type ProgressBarOptions } from "./private/widgets/progress_bar.ts";
export { type Column, type Sort, Table, type TableOptions } from "./private/widgets/table.ts";
export { TextField, type TextFieldOptions } from "./private/widgets/text_field.ts";
export { TextView, type TextViewOptions } from "./private/widgets/text_view.ts";
export type { ScrollBar } from "./private/widgets/viewport.ts";
export type { Theme } from "./private/theme/theme.ts";
export type { Border, BorderLine, BorderPart } from "./private/grid/border.ts";
export {
  type Length,
  type Part,
  type Position,
  splitColumns,
  type SplitOptions,
  splitRows,
} from "./private/layout/split.ts";
export type { LoopOptions } from "./private/screen/routing.ts";
export { Screen, type ScreenOptions } from "./private/screen/screen.ts";
export type { Layer } from "./private/screen/stack.ts";
export { type Binding, type Outcome, Widget, type WidgetOptions } from "./private/tree/widget.ts";
export type { FrameOptions } from "./private/tree/decoration.ts";
export { type Background, type Cell, Window, type WindowOptions } from "./private/grid/window.ts";
