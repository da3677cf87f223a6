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
export { Dialog, type DialogOptions } from "./private/widgets/dialog.ts";
export {
  type AskOptions,
  inputDialog,
  messageDialog,
  yesNoDialog,
} from "./private/widgets/ask_dialogs.ts";
export type {
  CheckboxEntry,
  ChoiceEntry,
  Entry,
  EntryValue,
  NumberEntry,
} from "./private/widgets/fields.ts";
export type { TextEntry } from "./private/widgets/text_field.ts";
export {
  type Field,
  Form,
  type FormButton,
  type FormOptions,
  type FormValues,
} from "./private/widgets/form.ts";
export type { InputOptions } from "./private/widgets/text_area/field_pane.ts";
export { Panel, type PanelOptions } from "./private/widgets/panel.ts";
export { StatusLine, type StatusLineOptions } from "./private/widgets/status_line.ts";
export { ProgressBar, type ProgressBarOptions } from "./private/widgets/progress_bar.ts";
export * from "./private/widgets/lists/public.ts";
export { TextField, type TextFieldOptions } from "./private/widgets/text_field.ts";
export type { ScrollBar } from "./private/widgets/scroll_bar.ts";
export type { Theme } from "./private/theme/theme.ts";
export type { Border, BorderLine, BorderPart } from "./private/grid/border.ts";
export { splitColumns, type SplitOptions, splitRows } from "./private/layout/split.ts";
export { type Part } from "./private/layout/distribute.ts";
export { type Length, type Position } from "./private/layout/length.ts";
export type { LoopOptions, RunOptions } from "./private/screen/scopes.ts";
export { Screen, type ScreenOptions } from "./private/screen/screen.ts";
export type { Layer } from "./private/screen/stack.ts";
export { Widget, type WidgetOptions } from "./private/tree/widget.ts";
export { type Outcome } from "./private/tree/node.ts";
export { type Binding, type DescribedBinding, type KeyBindings } from "./private/tree/key_map.ts";
export type { FrameOptions } from "./private/tree/decoration.ts";
export { type Background, type Cell, Window, type WindowOptions } from "./private/grid/window.ts";
export { Container } from "./private/tree/container.ts";
export { renderText, type RenderTextOptions } from "./private/tree/render_text.ts";
export {
  Box,
  type BoxAlignment,
  type BoxOptions,
  type Child,
  columns,
  rows,
} from "./private/widgets/box.ts";
export { ScrollView, type ScrollViewOptions } from "./private/widgets/scroll_view.ts";
export * from "./private/widgets/text_area/public.ts";
export * from "./private/transcript/public.ts";
export * from "./private/widgets/controls/public.ts";
export * from "./private/widgets/text_view/public.ts";
