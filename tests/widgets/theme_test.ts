// Changes to a theme, which are checked when they are given.

import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { List, Screen, span, Terminal } from "../../mod.ts";
import { Progress, select } from "../../prompt.ts";

const BAD = [{ border: "x" }, { accent: { fg: "x" } }, { pointer: 5 }, { checked: {} }];
const headless = () => Terminal.headless({ width: 8, height: 4 });

/** The picture of a list, with the theme on its screen and then on itself. */
function pictures(theme) {
  return [[{ theme }, {}], [{}, { theme }]].map(([ofScreen, ofList]) => {
    const screen = new Screen(headless(), ofScreen);
    const items = ["a long one", "b", "c", "d"];
    screen.focus = screen.add(new List({ items, border: true, ...ofList }));
    return screen.snapshot().toString();
  });
}

Deno.test("a bad theme is refused by widgets, screens, prompts and progress", async () => {
  for (const theme of BAD) {
    const list = new List({ items: [] });
    assertThrows(() => new List({ items: [], theme }), Error, "Invalid");
    assertThrows(() => list.set({ theme }), Error, "Invalid");
    assertEquals(list.options.theme, undefined);
    assertThrows(() => new Screen(headless(), { theme }), Error, "Invalid");
    await assertRejects(
      () => select("?", ["a"], { theme, terminal: headless() }),
      Error,
      "Invalid",
    );
    assertThrows(() => new Progress({ theme, terminal: headless() }), Error, "Invalid");
  }
});

Deno.test("a field with no value keeps its default", () => {
  const theme = { pointer: undefined, thumb: undefined, ellipsis: null, border: null };
  assertEquals(pictures(theme), pictures({}));
});

Deno.test("an untyped program's styled symbol, or style that is no object, is drawn", () => {
  assertEquals(pictures({ pointer: span("*"), selected: "red" }), pictures({ pointer: "*" }));
});

Deno.test("an empty symbol for a scroll bar is a blank", () => {
  assertEquals(pictures({ thumb: "", track: "" }), pictures({ thumb: " ", track: " " }));
});
