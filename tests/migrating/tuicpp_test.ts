import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Form, List, Panel, renderText, Table } from "../../mod.ts";
import { app } from "../support/app.ts";
import { table, windowOf } from "./table.ts";

const NAME = { title: "Name", cell: (row) => row.name };
const drinks = (options) =>
  new Table({ columns: [NAME], rows: [{ name: "Tea" }, { name: "Coffee" }], ...options });
const words = (widget) => renderText(widget).match(/[\w…]+/g);

table("tuicpp", {
  "Plain, boxed and titled windows"() {
    const picture = (options) => renderText(new Panel({ text: "hot tea", width: 6, ...options }));
    assertEquals(picture({}), "hot\ntea");
    assertEquals(picture({ border: true }), "┌────┐\n│hot │\n│tea │\n└────┘");
    assertMatch(picture({ title: "Menu" }), /^ *Menu *\nhot\ntea$/);
  },
  "printf and move in such a window"() {
    const window = windowOf("", 5, 4);
    window.border();
    const inside = window.view({ x: 1, y: 1, width: 3, height: 2 });
    inside.moveTo(1, 0);
    inside.write("abcd");
    assertEquals(window.toString(), "┌───┐\n│ ab│\n│cd │\n└───┘");
  },
  "Selection window, with an OK button"() {
    const list = new List({ items: ["a", "bcdef"], multiple: true, button: "OK" });
    assertStringIncludes(renderText(list), "OK");
    assertEquals(list.handle(["down", "space", "enter"]), { status: "submitted", value: [1] });
    const centred = new List({ items: ["a", "bcdef"], align: "center", border: false });
    const [short, long] = renderText(centred).split("\n");
    assertEquals(short.indexOf("a"), long.indexOf("d"));
  },
  "Table: headers, generator, lengths"() {
    assertEquals(words(drinks({ columns: [{ ...NAME, width: 4 }] })), ["Name", "Tea", "Cof…"]);
  },
  "Replace the data, widths or generator"() {
    const widget = drinks();
    widget.set({ rows: [{ name: "Water" }] });
    widget.set({ columns: [{ title: "Big", cell: (row) => row.name.toUpperCase(), width: 4 }] });
    assertEquals(words(widget), ["Big", "WAT…"]);
  },
  "Highlight a row"() {
    const widget = drinks({ focusable: false, highlight: { bg: "red" }, x: 0, y: 0 });
    using ui = app(20, 8, widget);
    const lit = () =>
      ui.rows().filter((_, y) => ui.screen.snapshot().cell(4, y).style.bg === "red");
    widget.current = 1;
    assertEquals(lit().join().match(/\w+/g), ["Coffee"]);
    widget.current = -1;
    assertEquals(lit(), []);
  },
  "Resize to the content"() {
    const widget = drinks();
    const { width, height } = widget.bounds;
    widget.set({ rows: [...widget.rows, { name: "Coffee++" }] });
    assertEquals([widget.bounds.width, widget.bounds.height], [width + 2, height + 1]);
  },
  "Field editor"() {
    const fields = [{ name: "a", label: "A", value: "x" }, { name: "b", label: "B" }];
    const { value } = new Form({ fields }).handle(["y", "down", "z", "enter"]);
    assertEquals(value, { a: "xy", b: "z" });
  },
});
