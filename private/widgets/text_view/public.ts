// The names of this folder that window.ts exports.

export type { OutputOptions } from "./content.ts";
export { TextView, type TextViewOptions } from "./text_view.ts";
