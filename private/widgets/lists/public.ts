// The names of this folder that window.ts exports.

export type { Column, Sort } from "./columns.ts";
export type { Item } from "./items.ts";
export { List, type ListOptions, type ListValue } from "./list.ts";
export type { RowsOptions } from "./row_pane.ts";
export { Table, type TableOptions } from "./table.ts";
export { Tree, type TreeOptions } from "./tree.ts";
export type { TreeNode } from "./tree_nodes.ts";
