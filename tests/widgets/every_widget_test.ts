import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  Dialog,
  Form,
  List,
  Panel,
  ProgressBar,
  StatusLine,
  Table,
  TextField,
  TextView,
} from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { fc } from "../support/packages.ts";

const WIDGETS = {
  list: (count, options) =>
    new List({
      items: numbered(count, "世界 "),
      multiple: count % 2 === 1,
      button: "OK",
      ...options,
    }),
  table: (count, options) =>
    new Table({
      columns: [{ title: "Name", cell: ([first]) => first, width: 6 }, {
        title: "Age",
        cell: ([, second]) => second,
        align: "right",
      }, { title: "*", cell: () => "世界".repeat(9), width: "*" }],
      rows: numbered(count),
      ...options,
    }),
  text: (count, options) =>
    new TextView({
      lines: numbered(count, "a 世界\tlong line "),
      files: false,
      maxLines: 20,
      ...options,
    }),
  field: (count, options) =>
    new TextField({
      value: "世".repeat(count),
      multiline: count % 2 === 1,
      required: true,
      ...options,
    }),
  form: (count, options) =>
    new Form({
      fields: ["text", "number", "password", "checkbox"].slice(0, count % 5).map((type) => ({
        name: type,
        label: type,
        type,
      })),
      buttons: count % 2 ? [{ label: "OK" }] : [],
      ...options,
    }),
  dialog: (count, options) =>
    new Dialog({ text: "word ".repeat(count), buttons: ["a", "b"].slice(count % 3), ...options }),
  panel: (count, options) => new Panel({ text: "世界 ".repeat(count), ...options }),
  status: (count, options) =>
    new StatusLine({ text: "世界".repeat(count), right: "right", ...options }),
  progress: (count, options) =>
    new ProgressBar({ value: count, total: 9, label: "label", ...options }),
};

Deno.test("each widget that takes the focus shows it with no colour", () => {
  for (const name of ["list", "table", "text", "field", "form", "dialog"]) {
    const widget = WIDGETS[name](3, { border: false }), other = new List({ items: [], width: 0 });
    using test = app(30, 8, widget, other);
    const look = () =>
        test.screen.snapshot().render({ colorDepth: 1 }) +
        JSON.stringify(test.screen.snapshot().cursor),
      focused = look();
    test.screen.focus = other;
    assert(look() !== focused, name);
  }
});

Deno.test("no events and no size make a widget throw, or draw outside itself", async () => {
  const key = fc.constantFrom(
    ...keys(
      "up down left right home end pageup pagedown tab shift+tab enter space backspace ctrl+a ctrl+r ctrl+w $ / n w s r a 世 1",
    ),
  );
  const spot = fc.integer({ min: -1, max: 30 }),
    length = fc.oneof(spot, fc.constantFrom("100%", "50%-3"));
  const event = fc.oneof(
    key,
    key,
    fc.string({ unit: "binary" }).map((text) => ({ type: "paste", text })),
    fc.record({ width: fc.nat(30), height: fc.nat(12) }),
    fc.tuple(
      spot,
      fc.nat(12),
      fc.constantFrom(["press"], ["drag"], ["release"], ["wheel", "wheeldown"], [
        "wheel",
        "wheelup",
      ]),
    ).map(([x, y, rest]) => mouse(x, y, ...rest)),
  );
  const options = fc.record({
    x: spot,
    y: spot,
    width: length,
    height: length,
    border: fc.boolean(),
    title: fc.constantFrom("世界 title", "a\nb"),
    padding: fc.nat(2),
  }, { requiredKeys: [] });
  await fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(WIDGETS)),
      fc.nat(25),
      options,
      fc.array(event, { maxLength: 20 }),
      (name, count, options, events) => {
        const widget = WIDGETS[name](count, { ...options, shadow: false });
        using test = app(24, 8, widget);
        for (const event of events) {
          if (event.width === undefined) widget.handle(event);
          else test.terminal.resize(event);
          test.screen.fill("·");
          const seen = test.screen.snapshot();
          seen.view(widget.bounds).fill("·");
          assertEquals(seen.toString(), test.screen.toString());
        }
      },
    ),
    { seed: 8, numRuns: 1500 },
  );
  assertStringIncludes(app(20, 4, WIDGETS.table(0, {})).rows().join(), "Name");
});
