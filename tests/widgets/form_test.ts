import { assertEquals, assertRejects } from "@std/assert";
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
