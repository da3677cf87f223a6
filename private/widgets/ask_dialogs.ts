// The three usual questions, as dialogs.

import type { RunOptions } from "../screen/scopes.ts";
import type { Screen } from "../screen/screen.ts";
import type { StyledText } from "../text/styled.ts";
import type { FrameOptions } from "../tree/decoration.ts";
import { Dialog, DIALOG_LOOK } from "./dialog.ts";
import { Form } from "./form.ts";
import type { TextEntry } from "./text_field.ts";

/** Options of the ready-made dialogs. */
export interface AskOptions extends FrameOptions, RunOptions {}

/** Shows a message until it is dismissed. */
export async function messageDialog(
  screen: Screen,
  text: StyledText,
  options: AskOptions = {},
): Promise<void> {
  await screen.run(new Dialog({ ...options, text }), options);
}

/** Asks yes or no. `null` if it is cancelled. */
export async function yesNoDialog(
  screen: Screen,
  text: StyledText,
  options: AskOptions & { default?: boolean } = {},
): Promise<boolean | null> {
  const dialog = new Dialog({
    ...options,
    text,
    buttons: ["Yes", "No"],
    default: options.default === false ? 1 : 0,
  });
  const button = await screen.run(dialog, options);
  return button === null ? null : button === 0;
}

/** Asks for text or a password. `null` if it is cancelled. */
export async function inputDialog(
  screen: Screen,
  label: StyledText,
  options: AskOptions & TextEntry = {},
): Promise<string | null> {
  const form = new Form({
    ...DIALOG_LOOK,
    padding: 0,
    ...options,
    validate: undefined,
    fields: [{ ...options, name: "text", label }],
    buttons: [{ label: "OK" }, { label: "Cancel", action: "cancel" }],
  });
  const values = await screen.run(form, options);
  return values?.text ?? null;
}
