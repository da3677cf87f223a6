// Completion in a text area.

import { assertEquals } from "@std/assert";
import { TextArea } from "../../mod.ts";
import { until } from "../support/emulator.ts";
import { area, typed } from "./support.ts";

const COMMANDS = [
  { text: "/help", description: "Show help" },
  { text: "/history", description: "List questions" },
  { text: "/quit", description: "Leave" },
];
const commands = (text) => COMMANDS.filter((command) => command.text.startsWith(text));
const CHAT = { enter: "submit", complete: commands, completeOn: ["/"] };

/** The text after each Tab. A bar in `start` stands for the cursor. */
function tabbing(start, candidates, count, options = {}) {
  const value = start.replace("|", "");
  const widget = new TextArea({ value, complete: () => candidates, ...options });
  if (start.includes("|")) widget.cursor = start.indexOf("|");
  return Array.from({ length: count }, () => {
    widget.handle("tab");
    return widget.value;
  });
}

Deno.test("Tab completes as far as is certain, and then goes through the candidates", () => {
  const texts = tabbing("git l", ["log", "login"], 4);
  assertEquals(texts, ["git log", "git log", "git login", "git log"]);
});

Deno.test("a cursor that the program moves closes the menu", () => {
  const widget = new TextArea({ value: "git l", complete: (_, at) => at ? ["log", "login"] : [] });
  widget.handle("tab");
  widget.cursor = 0;
  widget.handle("tab");
  assertEquals(widget.value, "git log");
});

Deno.test("no candidate doubles what was typed", () => {
  assertEquals(tabbing("git l", ["git log", "last"], 3), ["git l", "git log", "git last"]);
  assertEquals(tabbing("cd src/Ma", ["src/main"], 1), ["cd src/main"]);
  assertEquals(tabbing("/cr", ["/clear"], 1), ["/clear"]);
  assertEquals(tabbing("ls --a", ["--all", "--author"], 2), ["ls --a", "ls --all"]);
});

Deno.test("in the middle of a word, its end is neither doubled nor lost", () => {
  assertEquals(tabbing("git l|g x", ["log", "list"], 3), ["git lg x", "git log x", "git listg x"]);
});

Deno.test("a candidate that goes on past the word that the cursor is in does not double it", () => {
  const texts = tabbing("git l|og x", ["login", "list", "log"], 4);
  assertEquals(texts, ["git log x", "git login x", "git listog x", "git log x"]);
});

Deno.test("odd candidates leave the text whole", () => {
  assertEquals(tabbing("ab", [""], 1), ["ab"]);
  assertEquals(tabbing("a😀", { start: 2, items: ["x"] }, 1), ["ax"]);
  assertEquals(tabbing("a", ["a😀", "a😁"], 1), ["a"]);
  assertEquals(tabbing("ab", { start: 99, items: ["c"] }, 1), ["abc"]);
});

Deno.test("a candidate too long for maxLength is not put in by half", () => {
  assertEquals(tabbing("l", ["login"], 1, { maxLength: 3 }), ["l"]);
});

Deno.test("the menu opens by itself after a trigger, and narrows", () => {
  using test = area(CHAT, 30);
  test.press("/");
  assertEquals(test.rows, [
    "/",
    "┌───────────────────────────┐",
    "│› /help     Show help      │",
    "│  /history  List questions │",
    "│  /quit     Leave          │",
    "└───────────────────────────┘",
  ]);
  test.press("q");
  assertEquals(test.rows, ["/q", "┌───────────────┐", "│› /quit  Leave │", "└───────────────┘"]);
});

Deno.test("in a menu that opened by itself, Down only points and Enter takes the candidate", () => {
  const widget = new TextArea(CHAT);
  widget.handle(["/", "down"]);
  assertEquals(widget.value, "/");
  assertEquals(widget.handle("enter").status, "open");
  assertEquals(widget.handle("enter"), { status: "submitted", value: "/history" });
});

Deno.test("Enter submits a candidate that has been typed out", () => {
  assertEquals(new TextArea(CHAT).handle([...typed("/quit"), "enter"]).status, "submitted");
});

Deno.test("a trigger inside a word opens nothing", () => {
  using test = area({ ...CHAT, complete: () => COMMANDS }, 30);
  test.press(typed("and/"));
  assertEquals(test.rows, ["and/"]);
});

Deno.test("Escape closes the menu, and does not cancel", () => {
  using test = area(CHAT, 30);
  assertEquals(test.widget.handle(["/", "escape"]).status, "open");
  assertEquals(test.rows, ["/"]);
});

Deno.test("an answer that comes after another key is dropped", async () => {
  const answers = [];
  const seen = [];
  const widget = new TextArea({
    complete: () => new Promise((resolve) => answers.push(resolve)),
    onChange: (value) => seen.push(value),
  });
  widget.handle(["tab", "f", "tab"]);
  answers[0](["stale"]);
  answers[1](["fresh"]);
  await until(() => seen.length > 1);
  assertEquals(seen, ["f", "fresh"]);
});

Deno.test("a completer that rejects is reported under the text", async () => {
  using test = area({ complete: () => Promise.reject(new Error("offline")) }, 30);
  test.press("a", "tab");
  await until(() => test.rows.length > 1);
  assertEquals(test.rows, ["a", "✗ Cannot complete: offline"]);
});

Deno.test("after a folder, the menu opens again", () => {
  const complete = (text) => text === "@src/" ? ["@src/main.ts"] : ["@src/"];
  const widget = new TextArea({ complete, completeOn: ["@"] });
  widget.handle(["@", "tab", "tab"]);
  assertEquals(widget.value, "@src/main.ts");
});
