// The names of this folder that window.ts exports.

export { Button, type ButtonOptions } from "./button.ts";
export { KeyHelp, type KeyHelpOptions } from "./key_help.ts";
export { type MenuOptions, showMenu } from "./menu.ts";
export { type NoticeOptions, showNotice } from "./notice.ts";
export { type PaletteCommand, type PaletteOptions, showPalette } from "./palette.ts";
export { Spinner, type SpinnerOptions, type SpinnerState } from "./spinner.ts";
export { type TabPage, Tabs, type TabsOptions } from "./tabs.ts";
