// The names of this folder that window.ts exports.

export { KeyHelp, type KeyHelpOptions } from "./key_help.ts";
export { Spinner, type SpinnerOptions, type SpinnerState } from "./spinner.ts";
