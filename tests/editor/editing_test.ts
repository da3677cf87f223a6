// What keys and calls do to a text area's text.

import { assertEquals, assertThrows } from "@std/assert";
import { PromptHistory, TextArea, TextField } from "../../mod.ts";
import { area, paste, typed } from "./support.ts";

function after(options, ...events) {
  const widget = new TextArea(options);
  widget.handle(events.flat());
  return widget;
}

Deno.test("Enter starts a line by default, and Alt+Enter submits", () => {
  const outcome = new TextArea().handle(["a", "enter", "b", "alt+enter"]);
  assertEquals(outcome, { status: "submitted", value: "a\nb" });
});

Deno.test("where Enter submits, other keys start lines, and the text stays", () => {
  const widget = new TextArea({ enter: "submit" });
  const outcome = widget.handle(["a", "alt+enter", "shift+enter", "ctrl+j", "b", "enter"]);
  assertEquals(outcome, { status: "submitted", value: "a\n\n\nb" });
  assertEquals(widget.value, "a\n\n\nb");
});

Deno.test("Enter starts a line while isComplete says no", () => {
  const widget = new TextArea({ enter: "submit", isComplete: (text) => text.endsWith(")") });
  assertEquals(widget.handle(["(", "enter", ")", "enter"]).value, "(\n)");
});

Deno.test("Tab with nowhere to go types a tab, and never submits", () => {
  const widget = new TextArea({ enter: "submit" });
  assertEquals(widget.handle("tab").status, "open");
  assertEquals(widget.value, "\t");
});

Deno.test("keypad 5 types nothing", () => {
  for (const widget of [new TextArea(), new TextField({ multiline: true })]) {
    widget.handle(["center", "shift+center"]);
    assertEquals(widget.value, "");
  }
});

Deno.test("typing replaces the selection, and undo brings both back", () => {
  const widget = after({ value: "one two" }, "ctrl+shift+left", typed("2nd"));
  assertEquals(widget.value, "one 2nd");
  widget.handle("ctrl+_");
  assertEquals([widget.value, widget.selection], ["one two", { start: 4, end: 7 }]);
});

Deno.test("each redo key makes the change again", () => {
  for (const key of ["ctrl+shift+z", "ctrl+^", "alt+z", "alt+_"]) {
    assertEquals(after({}, typed("a b"), "ctrl+_", "ctrl+_", key).value, "a ");
  }
});

Deno.test("Escape drops the selection before it cancels", () => {
  const widget = after({ value: "a" }, "shift+left");
  assertEquals(widget.handle("escape").status, "open");
  assertEquals(widget.handle("escape").status, "cancelled");
});

Deno.test("Shift+Up in the first row selects to the start", () => {
  assertEquals(after({ value: "ab\ncd" }, "shift+up", "shift+up").selection, { start: 0, end: 5 });
});

Deno.test("a word of 40,000 wide letters is cut whole", () => {
  assertEquals(after({ value: `a ${"世".repeat(40_000)}` }, "ctrl+w").value, "a ");
});

Deno.test("a cluster longer than any look-ahead is one step", () => {
  const heavy = `e${"\u0301".repeat(300)}`;
  assertEquals(after({ value: `${heavy}b` }, "home", "delete").value, "b");
  assertEquals(after({ value: `a${heavy}` }, "backspace").value, "a");
});

Deno.test("Alt+Y goes back through older cuts", () => {
  const cuts = [paste("one"), "ctrl+u", paste("two"), "ctrl+u"];
  assertEquals(after({}, cuts, "ctrl+y", "alt+y").value, "one");
});

Deno.test("what is cut in one editor can be put back in another, but never a password", () => {
  new TextField({ value: "shared" }).handle("ctrl+u");
  new TextField({ value: "secret", type: "password" }).handle(["shift+left", "ctrl+x", "ctrl+u"]);
  assertEquals(after({}, "ctrl+y").value, "shared");
});

Deno.test("a read-only area leaves typed keys to the program, which can still change it", () => {
  const widget = new TextArea({ value: "ab", readOnly: true });
  assertEquals(widget.handle("q").handled, false);
  widget.handle([paste("x"), "backspace", "ctrl+u", "ctrl+y", "shift+left", "ctrl+x", "tab"]);
  assertEquals(widget.value, "ab");
  widget.insert("c");
  assertEquals(widget.value, "ac");
});

Deno.test("maxLength counts clusters, and says when it cuts", () => {
  using test = area({ maxLength: 2 }, 30);
  test.press(paste("e\u0301🇩🇪x"));
  assertEquals(test.rows, ["e\u0301🇩🇪", "✗ At most 2 characters"]);
});

Deno.test("onChange is called at once for each change, and for nothing else", () => {
  for (const Kind of [TextArea, TextField]) {
    const seen = [];
    const widget = new Kind({ value: "a", onChange: (value) => seen.push(value) });
    widget.handle(["b", "left", "ctrl+_", "ctrl+_"]);
    widget.value = "c";
    widget.value = "c";
    widget.set({ placeholder: "type" });
    widget.set({ value: "" });
    assertEquals(seen, ["ab", "a", "c", ""]);
  }
});

Deno.test("onChange may set the value", () => {
  const widget = new TextArea({ onChange: (value) => widget.set({ value: value.toUpperCase() }) });
  widget.handle(["a", "b"]);
  assertEquals(widget.value, "AB");
});

Deno.test("setting another option keeps the cursor and undo", () => {
  for (const widget of [new TextArea({ value: "b" }), new TextField({ value: "b" })]) {
    widget.handle(["c", "home"]);
    widget.set({ placeholder: "type", maxLength: 9 });
    widget.handle("a");
    assertEquals(widget.value, "abc");
    widget.handle(["ctrl+_", "ctrl+_"]);
    assertEquals(widget.value, "b");
  }
});

Deno.test("setting the value leaves nothing to undo", () => {
  const widget = after({}, typed("old"));
  widget.value = "new";
  widget.handle("ctrl+_");
  assertEquals([widget.value, widget.cursor], ["new", 3]);
});

Deno.test("the cursor is kept in the text, and out of clusters", () => {
  const widget = new TextArea({ value: "a😀b" });
  const places = [-5, 1, 2, 1.5, Infinity].map((index) => {
    widget.cursor = index;
    return widget.cursor;
  });
  assertEquals(places, [0, 1, 3, 1, 4]);
});

Deno.test("a keymap rebinds a command, and frees a key", () => {
  const keymap = { "ctrl+l": "selectAll", "ctrl+u": null };
  const widget = after({ value: "abc", keymap }, "ctrl+l");
  assertEquals(widget.selection, { start: 0, end: 3 });
  assertEquals(widget.handle("ctrl+u").handled, false);
});

Deno.test("execute says whether the command applied", () => {
  const widget = new TextArea({ value: "ab" });
  assertEquals(["up", "selectLeft", "cut"].map((name) => widget.execute(name)), [
    false,
    true,
    true,
  ]);
  assertEquals(widget.value, "a");
});

Deno.test("an invalid option or argument is named, and changes nothing", () => {
  const widget = new TextArea({ value: "ab", maxRows: 2 });
  const refusals = [
    [() => widget.set({ value: "x", maxRows: 0 }), "maxRows 0"],
    [() => widget.set({ enter: "send" }), '"send"'],
    [() => widget.set({ wrap: true }), "wrap true"],
    [() => widget.set({ keymap: { f2: "frobnicate" } }), '"frobnicate"'],
    [() => widget.set({ history: ["a"] }), "history"],
    [() => widget.set({ value: 5 }), "value 5"],
    [() => widget.execute("toString"), '"toString"'],
    [() => (widget.cursor = NaN), "cursor NaN"],
    [() => (widget.selection = { start: 0 }), "selection end"],
  ];
  for (const [work, part] of refusals) assertThrows(work, Error, part);
  assertEquals([widget.value, widget.options.maxRows], ["ab", 2]);
});

Deno.test("Up goes through the rows before the history, and the draft is kept", () => {
  using test = area({ history: new PromptHistory(["old"]) }, 20);
  test.press(typed("x".repeat(30)), "up");
  assertEquals(test.widget.cursor, 10);
  test.press("up");
  assertEquals(test.widget.value, "old");
  test.press("down");
  assertEquals(test.widget.value, "x".repeat(30));
});

Deno.test("undoing a recall does not overwrite the entry", () => {
  const widget = after({ history: new PromptHistory(["old"]) }, typed("draft"), "up", "ctrl+_");
  assertEquals(widget.value, "draft");
  widget.handle(["down", "up"]);
  assertEquals(widget.value, "old");
});

Deno.test("what is submitted joins the history, though onSubmit clears the text", () => {
  const history = new PromptHistory(["old"]);
  const widget = new TextArea({ history, enter: "submit", onSubmit: () => (widget.value = "") });
  widget.handle(["up", "!", "enter"]);
  assertEquals(history.entries, ["old", "old!"]);
  widget.handle(["up", "up"]);
  assertEquals(widget.value, "old");
});

Deno.test("Ctrl+R searches the history, and Escape goes back to the draft", () => {
  using test = area({ history: new PromptHistory(["make one", "other", "make two"]) });
  test.press("d", "ctrl+r", typed("mak"), "ctrl+r");
  assertEquals(test.rows, ["make one", "search: mak"]);
  test.press("z");
  assertEquals(test.rows, ["make one", "no match: makz"]);
  test.press("escape");
  assertEquals(test.rows, ["d"]);
});

Deno.test("a hint shows after the text, and Right takes it", () => {
  using test = area({ history: new PromptHistory(["git log"]), hints: true });
  test.press("g");
  assertEquals([test.rows, test.widget.value], [["git log"], "g"]);
  test.press("right");
  assertEquals(test.widget.value, "git log");
});

Deno.test("find selects each match in turn, both ways round", () => {
  using test = area({ value: "a.b A.B axb a.b" });
  test.press("alt+s", typed("a.b"));
  const starts = [test.widget.selection.start];
  for (const key of ["enter", "enter", "enter", "up", "escape", "shift+f3"]) {
    test.press(key);
    starts.push(test.widget.selection.start);
  }
  assertEquals(starts, [0, 4, 12, 0, 12, 12, 4]);
});

Deno.test("a query with a capital matches that case only", () => {
  const widget = new TextArea({ value: "ab Ab" });
  assertEquals([widget.find("Ab"), widget.selection], [true, { start: 3, end: 5 }]);
  assertEquals(widget.find("AB"), false);
});

const LONG_PASTE = "line\n".repeat(30);

Deno.test("a large paste shows as a marker, while the value holds it all", () => {
  using test = area({ foldPastes: true }, 30);
  test.press("a", paste(LONG_PASTE), "b");
  assertEquals(test.rows, ["a[Pasted 30 lines]b"]);
  assertEquals(test.widget.value, `a${LONG_PASTE}b`);
});

Deno.test("the cursor steps over a fold, Backspace takes it whole, and undo brings it back", () => {
  using test = area({ foldPastes: true }, 30);
  test.press("a", paste(LONG_PASTE), "left");
  assertEquals(test.widget.cursor, 1);
  test.press("right", "backspace");
  assertEquals(test.widget.value, "a");
  test.press("ctrl+_");
  assertEquals(test.rows, ["a[Pasted 30 lines]"]);
});

Deno.test("Ctrl+O opens a fold", () => {
  using test = area({ foldPastes: 2 }, 30);
  test.press(paste("a\nb\nc"), "ctrl+o");
  assertEquals(test.rows, ["a", "b", "c"]);
});

Deno.test("a draft comes back from the history still folded", () => {
  using test = area({ foldPastes: true, history: new PromptHistory(["line\nold"]) }, 30);
  test.press(paste(LONG_PASTE), "up");
  assertEquals(test.rows, ["line", "old"]);
  test.press("down");
  assertEquals(test.rows, ["[Pasted 30 lines]"]);
});

Deno.test("what the program inserts can be undone once the area is no longer read-only", () => {
  const widget = new TextArea({ value: "a", readOnly: true });
  widget.insert("b");
  assertEquals([widget.execute("undo"), widget.value], [false, "ab"]);
  widget.set({ readOnly: false });
  assertEquals([widget.execute("undo"), widget.value], [true, "a"]);
});

Deno.test("a text that is over maxLength can be changed, but not made longer", () => {
  const cases = [
    [["home", "shift+right", "x", "y"], "xbcdef"],
    [["home", "shift+right", "shift+right", paste("xyz")], "xycdef"],
    [["ctrl+t"], "abcdfe"],
    [["shift+home", paste("uvwxyz")], "uvw"],
  ];
  for (const [events, value] of cases) {
    const widget = new TextArea({ value: "abcdef", maxLength: 3 });
    widget.handle(events);
    assertEquals(widget.value, value);
  }
});

Deno.test("a key for which there is no room leaves the selection", () => {
  const widget = new TextArea({ value: "ab", maxLength: 0 });
  widget.handle(["alt+a", "x"]);
  assertEquals([widget.value, widget.selection], ["ab", { start: 0, end: 2 }]);
});
