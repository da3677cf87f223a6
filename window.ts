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
export type { TextRange } from "./private/editor/buffer.ts";
export type { EditCommand, EditMotion } from "./private/editor/commands.ts";
export type { Candidate, Candidates, CandidateSource } from "./private/editor/completion.ts";
export type { EditKeymap } from "./private/editor/keymap.ts";
export type { Border, BorderLine, BorderPart } from "./private/grid/border.ts";
export { type Background, type Cell, Window, type WindowOptions } from "./private/grid/window.ts";
export type { Part } from "./private/layout/distribute.ts";
export type { Length, Position } from "./private/layout/length.ts";
export { splitColumns, type SplitOptions, splitRows } from "./private/layout/split.ts";
export type { LoopOptions, RunOptions } from "./private/screen/scopes.ts";
export { Screen, type ScreenOptions } from "./private/screen/screen.ts";
export type { Layer } from "./private/screen/stack.ts";
export type { Theme } from "./private/theme/theme.ts";
export { Transcript, type TranscriptOptions } from "./private/transcript/transcript.ts";
export { Container } from "./private/tree/container.ts";
export type { FrameOptions } from "./private/tree/decoration.ts";
export type { Binding, DescribedBinding, KeyBindings } from "./private/tree/key_map.ts";
export type { Outcome } from "./private/tree/node.ts";
export { renderText, type RenderTextOptions } from "./private/tree/render_text.ts";
export { Widget, type WidgetOptions } from "./private/tree/widget.ts";
export {
  type AskOptions,
  inputDialog,
  messageDialog,
  yesNoDialog,
} from "./private/widgets/ask_dialogs.ts";
export {
  Box,
  type BoxAlignment,
  type BoxOptions,
  type Child,
  columns,
  rows,
} from "./private/widgets/box.ts";
export { Button, type ButtonOptions } from "./private/widgets/controls/button.ts";
export { KeyHelp, type KeyHelpOptions } from "./private/widgets/controls/key_help.ts";
export { type MenuOptions, showMenu } from "./private/widgets/controls/menu.ts";
export { type NoticeOptions, showNotice } from "./private/widgets/controls/notice.ts";
export {
  type PaletteCommand,
  type PaletteOptions,
  showPalette,
} from "./private/widgets/controls/palette.ts";
export {
  Spinner,
  type SpinnerOptions,
  type SpinnerState,
} from "./private/widgets/controls/spinner.ts";
export { type TabPage, Tabs, type TabsOptions } from "./private/widgets/controls/tabs.ts";
export { Dialog, type DialogOptions } from "./private/widgets/dialog.ts";
export type {
  CheckboxEntry,
  ChoiceEntry,
  Entry,
  EntryValue,
  NumberEntry,
} from "./private/widgets/fields.ts";
export {
  type Field,
  Form,
  type FormButton,
  type FormOptions,
  type FormValues,
} from "./private/widgets/form.ts";
export type { Column, Sort } from "./private/widgets/lists/columns.ts";
export type { Item } from "./private/widgets/lists/items.ts";
export { List, type ListOptions, type ListValue } from "./private/widgets/lists/list.ts";
export type { RowListOptions } from "./private/widgets/lists/row_pane.ts";
export { Table, type TableOptions } from "./private/widgets/lists/table.ts";
export { Tree, type TreeOptions } from "./private/widgets/lists/tree.ts";
export type { TreeNode } from "./private/widgets/lists/tree_nodes.ts";
export { LIVE } from "./private/widgets/live.ts";
export { Panel, type PanelOptions } from "./private/widgets/panel.ts";
export { ProgressBar, type ProgressBarOptions } from "./private/widgets/progress_bar.ts";
export type { ScrollBar } from "./private/widgets/scroll_bar.ts";
export { ScrollView, type ScrollViewOptions } from "./private/widgets/scroll_view.ts";
export { StatusLine, type StatusLineOptions } from "./private/widgets/status_line.ts";
export type { InputOptions } from "./private/widgets/text_area/field_pane.ts";
export type { TextAreaOptions } from "./private/widgets/text_area/options.ts";
export { TextArea } from "./private/widgets/text_area/text_area.ts";
export { type TextEntry, TextField, type TextFieldOptions } from "./private/widgets/text_field.ts";
export type { TextViewOutputOptions } from "./private/widgets/text_view/content.ts";
export { TextView, type TextViewOptions } from "./private/widgets/text_view/text_view.ts";
