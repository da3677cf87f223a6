// From bytes to the events that a widget gets: line ends, pastes, reports and dialects.

import { assertEquals } from "@std/assert";
import { keyEvent, readLine } from "../../mod.ts";
import { keysAround } from "../../private/input/arrival.ts";
import { connectionOf } from "../../private/terminal/terminal.ts";
import { connect, sleep, until } from "../support/emulator.ts";
import { slowTest } from "../support/quick.ts";

/** Types each chunk as one read, and gives what widgets would get. */
async function taken(link, ...chunks) {
  for (const chunk of chunks) link.type(chunk);
  await sleep(0);
  const connection = connectionOf(link.terminal);
  const events = [];
  for (let event = connection.takeEvent(); event; event = connection.takeEvent()) {
    events.push(event);
  }
  return events;
}
const names = (events) => events.map((event) => event.name ?? event.type).join(" ");

Deno.test("CRLF is one Enter for widgets, in one read or two", async () => {
  await using link = await connect();
  assertEquals(
    names(await taken(link, "a\r\nb\r", "\n\n\r\r\n")),
    "a enter b enter ctrl+j enter enter",
  );
});

Deno.test("readKey still gives both halves of a CRLF", async () => {
  await using link = await connect();
  link.type("\r\n");
  assertEquals(await link.terminal.readKey(), keyEvent("enter"));
  assertEquals(await link.terminal.readKey(), keyEvent("ctrl+j"));
});

Deno.test("a prompt leaves no half of its CRLF to readKey", async () => {
  await using link = await connect();
  link.type("one\r\nx");
  assertEquals(await readLine("> ", { terminal: link.terminal }), "one");
  assertEquals(await link.terminal.readKey(), keyEvent("x"));
});

Deno.test("cooked input gives one Enter for CRLF", async () => {
  await using link = await connect({ raw: false });
  link.type("a\r\nb\n");
  link.keyboard.close();
  assertEquals(names(await Array.fromAsync(link.terminal.events())), "a enter b enter");
});

slowTest("Ctrl+J typed a while after Enter is a key of its own", async () => {
  await using link = await connect();
  await taken(link, "\r");
  await sleep(1050);
  assertEquals(names(await taken(link, "\n")), "ctrl+j");
});

Deno.test("a key knows how many came with it in one read", async () => {
  await using link = await connect();
  const connection = connectionOf(link.terminal);
  const around = [];
  for (const [keys, count] of [["aa\r\n", 3], ["a", 1]]) {
    link.type(keys);
    await connection.ready();
    for (let key = 0; key < count; key++) around.push(keysAround(connection.takeEvent()));
  }
  assertEquals(around, [
    { before: 0, after: 2 },
    { before: 1, after: 1 },
    { before: 2, after: 0 },
    { before: 0, after: 0 },
  ]);
});

Deno.test("a posted key came with none, even if it was read with others", async () => {
  await using link = await connect();
  const [, last] = await taken(link, "ab");
  assertEquals(keysAround(last), { before: 1, after: 0 });
  link.terminal.post(last);
  assertEquals((await taken(link)).map(keysAround), [{ before: 0, after: 0 }]);
});

slowTest("a paste with no end stops after a silence, however often Ctrl+C is pressed", async () => {
  await using link = await connect();
  link.type("\x1b[200~abc");
  const pressing = setInterval(() => link.type("\x03"), 400);
  const paste = await link.terminal.readEvent({ timeout: 20_000 }).finally(() =>
    clearInterval(pressing)
  );
  assertEquals(paste.text.replaceAll("\x03", ""), "abc");
  link.type("\x03");
  assertEquals(await link.terminal.readEvent(), keyEvent("ctrl+c"));
});

Deno.test("a paste with no end leaves out the terminal's replies that came meanwhile", async () => {
  await using link = await connect();
  link.type("\x1b[200~abc\x1b[?2026;2$y\x1b]11;rgb:00/00/00\x1b\\\x1b[>84;0;0c\x1b[?1;2cd");
  link.keyboard.close();
  assertEquals(await link.terminal.readEvent(), { type: "paste", text: "abcd" });
});

slowTest("after a lost cursor report, later ones are answered", async () => {
  await using link = await connect();
  assertEquals(await link.terminal.cursorPosition(), null);
  for (const x of [3, 5]) {
    const position = link.terminal.cursorPosition();
    link.type(`\x1b[1;${x + 1}R`);
    assertEquals(await position, { x, y: 0 });
  }
});

Deno.test("ESC Tab is Shift+Tab on the Linux console only", async () => {
  for (const [term, expected] of [["linux", "shift+tab"], ["xterm", "alt+tab"]]) {
    await using link = await connect({ term });
    assertEquals(names(await taken(link, "\x1b\t")), expected);
  }
});

Deno.test("the Linux console is known by its reply where TERM is not", async () => {
  await using link = await connect({ probe: true });
  await until(() => link.emulator.output.includes("\x1b[c"));
  assertEquals(names(await taken(link, "\x1b[?6c\x1b\t")), "shift+tab");
});
