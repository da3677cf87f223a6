import { assert, assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { app } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { answerOf, screenOn, table, windowOf } from "./table.ts";

table("A portable Terminal class", {
  async "Yes/no dialog"() {
    assertEquals(await answerOf((base) => lib.readYesNo("Go?", base), "y\r"), true);
    using ui = app(30, 8);
    const answer = lib.yesNoDialog(ui.screen, "Go?");
    await ui.send("n");
    assertEquals(await answer, false);
  },
  async "Press any key"() {
    assertEquals((await answerOf((base) => lib.pressAnyKey("Press", base), "x")).name, "x");
    assertEquals(new lib.Dialog({ text: "Press", buttons: [] }).handle("x").status, "submitted");
  },
  async "Read a string, a password, an integer, a float"() {
    assertEquals(await answerOf((base) => lib.readLine("? ", base), "tea\r"), "tea");
    assertEquals(await answerOf((base) => lib.readPassword("? ", base), "pw\r"), "pw");
    assertEquals(await answerOf((base) => lib.readNumber("? ", base), "1.5\r"), 1.5);
    const integer = (base) => lib.readNumber("? ", { ...base, integer: true });
    assertEquals(await answerOf(integer, "1.5\r\x152\r"), 2);
  },
  async "The same at a position"() {
    await using link = await screenOn({ width: 40, height: 6 });
    const password = link.screen.run(new lib.TextField({ x: 3, y: 1, type: "password" }));
    link.type("pw");
    await link.emulator.see(/^\n {3}[•*]{2}$/);
    link.type("\r");
    assertEquals(await password, "pw");
    const fields = [{ name: "age", label: "Age", type: "number" }];
    const form = new lib.Form({ x: 3, y: 1, fields });
    const values = link.screen.run(form);
    assertEquals([form.bounds.x, form.bounds.y], [3, 1]);
    link.type("42\r");
    assertEquals(await values, { age: 42 });
  },
  "Status line"() {
    using ui = app(12, 3, new lib.StatusLine({ text: "ready" }));
    assertEquals(ui.rows().map((row) => row.trim()), ["", "", "ready"]);
  },
  "Centre, right-justify"() {
    assertEquals([lib.align("世", 6, "center"), lib.align("世", 6, "right")], ["  世  ", "    世"]);
  },
  "Clear one line"() {
    const window = windowOf("a\nb\nc");
    window.view({ y: 1, height: 1 }).clear();
    assertEquals(window.toString(), "a\n\nc");
  },
  async "A number or standout text at a position"() {
    await using link = await screenOn();
    link.screen.print(2, 1, String(42), { reverse: true });
    assertEquals(link.shown(), ["", "  42"]);
    assert(link.emulator.cell(2, 1).isInverse());
  },
  async "The terminal's name and size"() {
    await using link = await connect({ width: 30, height: 9, term: "xterm-256color" });
    assertEquals(link.terminal.capabilities.name, "xterm-256color");
    assertEquals(link.terminal.size, { width: 30, height: 9 });
  },
  "Limit drawing to a part"() {
    const window = windowOf("");
    window.view({ x: 1, y: 1, width: 2, height: 1 }).print(-1, 0, "abcdef");
    assertEquals(window.toString(), "\n bc\n");
  },
});
