import {
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { Form, TextField } from "../../mod.ts";
import { app, FULL, keys, mouse } from "../support/app.ts";

Deno.test("a form edits each kind of field, and validates", async () => {
  using test = app(26, 10);
  const values = test.screen.run(
    new Form({
      ...FULL,
      border: false,
      buttons: [{ label: "OK" }, { label: "No", action: "cancel" }],
      fields: [
        {
          name: "user",
          label: "User",
          value: "a",
          validate: (text) => text.length > 1 || "Too short",
        },
        { name: "pin", label: "PIN", type: "password" },
        { name: "age", label: "Age", type: "number", min: 1 },
        { name: "ok", label: "Agree", type: "checkbox" },
        { name: "size", label: "Size", type: "choice", choices: ["S", "M", "L"] },
        { name: "note", label: "Note", multiline: true },
      ],
    }),
  );
  await test.send(keys("tab 4 2 tab 0 down space tab left tab x enter y tab enter b enter"));
  assertEquals(test.rows(), [
    "  User  ab",
    "  PIN   ••",
    "› Age   0",
    "  Agree [x]",
    "  Size  < L >",
    "  Note  x",
    "        y",
    "",
    "✗ Must be at least 1",
    "      [ OK ]  [ No ]",
  ]);
  await test.send(keys(", 5 home 1"), mouse(7, 9));
  assertEquals(await values, {
    user: "ab",
    pin: "42",
    age: 10.5,
    ok: true,
    size: "L",
    note: "x\ny",
  });
});

Deno.test("clicks move among two fields, in a form and on their own", async () => {
  const form = new Form({
    ...FULL,
    border: false,
    fields: [{ name: "a", label: "A" }, { name: "b", label: "B" }],
  });
  const fields = [0, 1].map((y) => new TextField({ y, width: "100%" }));
  for (const widgets of [[form], fields]) {
    using test = app(20, 2, ...widgets);
    test.screen.loop();
    await test.send(mouse(4, 0), "a", mouse(4, 1), "b", mouse(4, 0), "end", "c");
  }
  assertEquals([form.value, fields.map((field) => field.value)], [{ a: "ac", b: "b" }, [
    "ac",
    "b",
  ]]);
});

Deno.test("a form's values can be filled in, and its callbacks' errors reject", async () => {
  using test = app(40, 9);
  const fields = [{ name: "a", label: "A", value: "kept" }, {
    name: "b",
    label: "B",
    type: "checkbox",
  }];
  const form = new Form({
    fields,
    buttons: [{ label: "Go", action: () => Promise.reject(new Error("button")) }],
    onSubmit: () => JSON.parse("!"),
  });
  form.fill({ b: true });
  assertEquals(form.value, { a: "kept", b: true });
  await Promise.all([assertRejects(() => test.screen.run(form), SyntaxError), test.send("enter")]);
  await Promise.all([
    assertRejects(() => test.screen.run(form), Error, "button"),
    test.send("shift+tab", "enter"),
  ]);
});

const field = (name, more = {}) => ({ name, label: name.toUpperCase(), ...more });
const bare = (options) => new Form({ ...FULL, border: false, ...options });

Deno.test("a required field may not be empty or blank", () => {
  for (const type of ["text", "password", "number"]) {
    const form = bare({ fields: [field("a", { type, required: true })] });
    using test = app(30, 3, form);
    assertEquals(form.handle("enter").status, "open");
    assertEquals(form.handle(keys("space enter")).status, "open");
    assertStringIncludes(test.rows().join("\n"), "This is required");
    assertEquals(form.handle(keys("1 enter")).status, "submitted");
  }
});

Deno.test("a form's validate sees all the values, and its refusal shows until an edit", () => {
  const form = bare({
    fields: [field("a", { value: "x" }), field("b")],
    validate: ({ a, b }) => a === b || "They differ",
  });
  using test = app(30, 4, form);
  assertEquals([form.handle("enter").status, test.rows().at(-1)], ["open", "✗ They differ"]);
  form.handle(keys("tab x"));
  assertEquals(test.rows().at(-1), "");
  assertEquals(form.handle("enter"), { status: "submitted", value: { a: "x", b: "x" } });
});

Deno.test("a form's validate runs only when every field has passed", () => {
  const seen = [];
  const form = new Form({
    fields: [field("a", { required: true })],
    validate: (values) => seen.push(values) > 0,
  });
  form.handle(keys("enter x enter"));
  assertEquals(seen, [{ a: "x" }]);
});

Deno.test("every kind of field gives its value to its validate", () => {
  const seen = [];
  const validate = (value) => seen.push(value) > 0;
  const fields = [
    field("a", { validate }),
    field("b", { validate, type: "number" }),
    field("c", { validate, type: "number", value: 0 }),
    field("d", { validate, type: "checkbox", value: true }),
    field("e", { validate, type: "choice", choices: ["S", "M"], value: "M" }),
  ];
  new Form({ fields }).handle("enter");
  assertEquals(seen, ["", null, 0, true, "M"]);
});

Deno.test("submitting goes to the first field at fault", () => {
  const form = new Form({
    fields: [field("a"), field("b", { required: true }), field("c", { required: true })],
  });
  form.handle(keys("enter x"));
  assertEquals(form.value, { a: "", b: "x", c: "" });
});

Deno.test("a validator refuses with false, and may not be async", () => {
  const check = (validate) => new Form({ fields: [field("a", { validate })] }).handle("enter");
  assertEquals([check(() => false).status, check(() => "").status], ["open", "submitted"]);
  assertThrows(() => check(() => Promise.resolve(true)), TypeError, "async");
});

Deno.test("a form refuses bad fields, and names them", () => {
  const make = (...fields) => new Form({ fields });
  assertThrows(() => make(field("twice"), field("twice")), RangeError, "twice");
  assertThrows(() => make(field("a", { type: "colour" })), RangeError, "colour");
  const choice = field("a", { type: "choice", choices: ["S"], value: "XL" });
  assertThrows(() => make(choice), RangeError, "XL");
  assertThrows(() => make(field("a")).fill({ other: "" }), RangeError, "other");
});

Deno.test("new fields reset a form, and other options do not", () => {
  const fields = [field("a"), field("b")];
  const form = new Form({ fields });
  form.handle(keys("tab x"));
  form.set({ title: "New" });
  form.handle("y");
  assertEquals(form.value, { a: "", b: "xy" });
  form.set({ fields });
  form.handle("z");
  assertEquals(form.value, { a: "z", b: "" });
});

Deno.test("Tab goes round a form that is alone, and Up and Down stop at its ends", () => {
  const moves = { "tab tab tab": "a", "shift+tab": "c", up: "a", "down down down": "c" };
  for (const [names, reached] of Object.entries(moves)) {
    const form = new Form({ fields: [field("a"), field("b"), field("c")] });
    form.handle([...keys(names), "x"]);
    assertEquals([names, form.value[reached]], [names, "x"]);
  }
});

Deno.test("Tab submits a form of one field that is alone", () => {
  assertEquals(new Form({ fields: [field("a")] }).handle("tab").status, "submitted");
});

Deno.test("Tab goes through a form's fields, then on to the next widget", async () => {
  const form = new Form({ fields: [field("a"), field("b")] });
  const other = new TextField();
  using test = app(40, 9, form, other);
  test.screen.loop();
  await test.send(keys("1 tab 2 tab 3 tab 4"));
  assertEquals([form.value, other.value], [{ a: "14", b: "2" }, "3"]);
});

Deno.test("the screen's focus is the form itself, whichever of its parts is current", async () => {
  const form = new Form({ fields: [field("a"), field("b")], buttons: [{ label: "OK" }] });
  using test = app(40, 9, form);
  test.screen.loop();
  for (const key of keys("x tab tab")) {
    await test.send(key);
    assertEquals([test.screen.focus === form, form.focused], [true, true]);
  }
  assertEquals(test.screen.layers.length, 1);
});

Deno.test("a form's bindings and hooks come before its fields", async () => {
  const seen = [];
  const form = new Form({
    fields: [field("a"), field("b")],
    keys: { "!": () => seen.push("bound"), f2: "tab" },
    beforeEvent: (event) => event.name !== "v",
    afterEvent: (event) => seen.push(event.name),
  });
  using test = app(40, 9, form);
  test.screen.loop();
  await test.send(keys("x v ! f2 y"));
  assertEquals([form.value, seen], [{ a: "x", b: "y" }, ["x", "bound", "!", "f2", "y"]]);
});

Deno.test("Left and Right move among a form's buttons, and Enter and Space press them", () => {
  const pressed = [];
  const buttons = [
    { label: "OK" },
    { label: "Help", action: () => pressed.push("help") },
    { label: "No", action: "cancel" },
  ];
  const after = (names) => new Form({ fields: [field("a")], buttons }).handle(keys(names)).status;
  assertEquals(after("tab space"), "submitted");
  assertEquals(after("tab right right enter"), "cancelled");
  assertEquals([after("tab right right left space"), pressed], ["open", ["help"]]);
});

Deno.test("a cancel button needs no valid values", () => {
  const form = new Form({
    fields: [field("a", { required: true })],
    buttons: [{ label: "No", action: "cancel" }],
  });
  assertEquals(form.handle(keys("tab enter")), { status: "cancelled" });
});

Deno.test("Alt+Enter submits from a multi-line field", () => {
  const form = new Form({ fields: [field("a", { multiline: true })] });
  assertEquals(form.handle(keys("x enter y alt+enter")), {
    status: "submitted",
    value: { a: "x\ny" },
  });
});

Deno.test("Up and Down move within a multi-line field before they leave it", () => {
  const form = new Form({ fields: [field("a"), field("b", { multiline: true, value: "1\n2" })] });
  form.handle(keys("down up x up y"));
  assertEquals(form.value, { a: "y", b: "1x\n2" });
});

Deno.test("Right, Space and clicks go round a choice, and a click ticks a box", () => {
  const form = bare({
    fields: [
      field("a", { type: "choice", choices: ["S", "M", "L"] }),
      field("b", { type: "checkbox" }),
    ],
  });
  form.handle(["right", "space", "right", mouse(5, 0), mouse(5, 1), mouse(5, 1, "release")]);
  assertEquals(form.value, { a: "M", b: true });
});

Deno.test("a form that is too tall keeps its current field and its buttons in sight", () => {
  const form = bare({
    fields: [..."abcdefgh"].map((name) => field(name)),
    buttons: [{ label: "OK" }],
  });
  using test = app(20, 4, form);
  form.handle(keys("tab tab tab tab tab x"));
  assertMatch(test.rows().join("\n"), /E.*\n› F x.*\n.*\n *\[ OK \]$/);
});

Deno.test("the cursor is in a form's current field", () => {
  const form = bare({ fields: [field("a"), field("b")] });
  using test = app(20, 4, form);
  form.handle(keys("tab x y left"));
  assertEquals(test.screen.snapshot().cursor, { x: 5, y: 1 });
});

Deno.test("a fitted form grows by a row for a complaint", () => {
  const form = new Form({ fields: [field("a", { required: true })] });
  const before = form.bounds.height;
  form.handle("enter");
  assertEquals([before, form.bounds.height], [3, 4]);
});

const EIGHT = [..."abcdefgh"].map((name) => field(name));

Deno.test("a form scrolls back up to its current field", () => {
  const form = bare({ fields: EIGHT });
  using test = app(20, 3, form);
  form.handle("shift+tab");
  assertMatch(test.rows()[2], /^› H/);
  form.handle(keys("up up up up"));
  assertMatch(test.rows()[0], /^› D/);
});

Deno.test("a form scrolls to all of a multi-line field", () => {
  const form = bare({ fields: [...EIGHT, field("z", { multiline: true, value: "1\n2\n3" })] });
  using test = app(20, 4, form);
  form.handle("shift+tab");
  assertMatch(test.rows().join("\n"), /Z 1.*\n.*2.*\n.*3/);
});

Deno.test("only a press on a field's row makes it current", () => {
  const form = bare({ fields: EIGHT, buttons: [{ label: "OK" }], height: 4, y: 0 });
  form.handle([mouse(5, 1, "move", "none"), mouse(5, 1, "release"), mouse(5, 2), "x"]);
  assertEquals(form.value.a, "x");
});

Deno.test("a form with no fields submits no values", () => {
  assertEquals(new Form({ fields: [] }).handle("enter"), { status: "submitted", value: {} });
});

Deno.test("a long label is cut, and leaves a gap and room for its field", () => {
  const form = bare({ fields: [{ name: "a", label: "x".repeat(40), value: "value" }] });
  using test = app(20, 1, form);
  assertMatch(test.rows()[0], /^› x+… value$/);
});
