// Data that a program changes in place, with no call to `set`, shows at the next refresh.

import { assert, assertStringIncludes } from "@std/assert";
import {
  Dialog,
  Form,
  List,
  Panel,
  ProgressBar,
  Screen,
  span,
  StatusLine,
  Table,
} from "../../mod.ts";
import { connect } from "../support/emulator.ts";

const LOOK = { border: false, x: 0, y: 0 };

/** Draws a widget, makes the change, and checks that a refresh sends the word "new". */
async function showsAfterRefresh(widget, change) {
  await using link = await connect({ width: 40, height: 6, fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.add(widget);
  screen.refresh();
  screen.refresh();
  assert(!link.emulator.text.includes("new"));
  change();
  screen.refresh();
  assertStringIncludes(link.emulator.text, "new");
}

Deno.test("a table's row that is changed in place shows", async () => {
  const rows = [{ name: "old" }];
  const table = new Table({ columns: [{ title: "n", cell: (row) => row.name }], rows, ...LOOK });
  await showsAfterRefresh(table, () => rows[0].name = "new");
});

Deno.test("a row that is pushed onto a table's data shows", async () => {
  const rows = ["old"];
  const table = new Table({ columns: [{ title: "n", cell: String }], rows, ...LOOK });
  await showsAfterRefresh(table, () => rows.push("new"));
});

Deno.test("a cell that is computed from the program's state shows", async () => {
  let state = "old";
  const table = new Table({ columns: [{ title: "n", cell: () => state }], rows: [1], ...LOOK });
  await showsAfterRefresh(table, () => state = "new");
});

Deno.test("a list's item that is changed in place shows", async () => {
  const item = { label: "old" };
  await showsAfterRefresh(new List({ items: [item], ...LOOK }), () => item.label = "new");
});

Deno.test("a form's label that is changed in place shows", async () => {
  const field = { name: "a", label: "old" };
  await showsAfterRefresh(new Form({ fields: [field], ...LOOK }), () => field.label = "new");
});

Deno.test("a form's button that is changed in place shows", async () => {
  const button = { label: "old" };
  const form = new Form({ fields: [], buttons: [button], ...LOOK });
  await showsAfterRefresh(form, () => button.label = "new");
});

Deno.test("a button that is pushed onto a dialog's shows", async () => {
  const buttons = ["old"];
  await showsAfterRefresh(new Dialog({ text: "?", buttons, ...LOOK }), () => buttons.push("new"));
});

for (
  const [name, make] of Object.entries({
    "a panel's text": (text) => new Panel({ text, ...LOOK }),
    "a title": (title) => new Panel({ title, ...LOOK }),
    "a status line's text": (text) => new StatusLine({ text }),
    "a progress bar's label": (label) => new ProgressBar({ label }),
    "a dialog's text": (text) => new Dialog({ text }),
  })
) {
  Deno.test(`a span that is pushed onto ${name} shows`, async () => {
    const spans = [span("old ")];
    await showsAfterRefresh(make(spans), () => spans.push(span("new")));
  });
}
