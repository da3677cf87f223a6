// The names of the editor that window.ts exports.

export type { TextRange } from "../../editor/buffer.ts";
export type { EditCommand, EditMotion } from "../../editor/commands.ts";
export type { Candidate, Candidates, CandidateSource } from "../../editor/completion.ts";
export type { Keymap } from "../../editor/keymap.ts";
export type { TextAreaOptions } from "./options.ts";
export { TextArea } from "./text_area.ts";
