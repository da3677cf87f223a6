import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { InterruptError, Wizard } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { DOWN, RIGHT, start } from "../support/prompt.ts";
import { denoRun, piped, Pty, ptyTest, ROOT } from "../support/pty.ts";

const BACK = "\x1b[Z";
const ESCAPE = "\x1b[27u";

const PROJECT = new Wizard("New project")
  .step("name", (ask) => ask.readLine("Name", { validate: (name) => name !== "" || "Needed" }))
  .step("kind", (ask) => ask.select("Kind", ["library", "server"]))
  .step("port", (ask, { kind }) => {
    return kind === "server" ? ask.readNumber("Port", { default: 80 }) : undefined;
  })
  .note("Plan", ({ name, kind }) => `A ${kind}\nnamed ${name}`)
  .step("sure", (ask) => ask.readYesNo("Sure?"));

const running = (wizard, options, size) =>
  start((base) => wizard.run({ ...base, ...options }), size);

async function answers(wizard, keys, options) {
  await using prompt = await running(wizard, options);
  prompt.type(keys);
  prompt.keyboard.close();
  return await prompt.answer;
}

Deno.test("a wizard shows its title, each step's state, and the keys", async () => {
  await using prompt = await running(PROJECT);
  prompt.type("demo\r");
  await prompt.screen.see("server");
  assertEquals(prompt.screen.rows, [
    "┌  New project",
    "│",
    "◇  Name",
    "│  demo",
    "│",
    "◆  Kind",
    "│  › library",
    "│    server",
    "└  ↑/↓ move  enter next  shift+tab back  escape cancel",
  ]);
});

Deno.test("a finished wizard leaves its answers, notes and closing line", async () => {
  await using prompt = await running(PROJECT, { closing: ({ name }) => `Made ${name}` });
  prompt.type(`demo\r\r${RIGHT}\r`);
  assertEquals(await prompt.answer, {
    name: "demo",
    kind: "library",
    port: undefined,
    sure: false,
  });
  assertEquals(prompt.screen.rows.slice(5), [
    "◇  Kind",
    "│  library",
    "│",
    "●  Plan ───────╮",
    "│  A library   │",
    "│  named demo  │",
    "├──────────────╯",
    "│",
    "◇  Sure?",
    "│  no",
    "│",
    "└  Made demo",
  ]);
  assertEquals(prompt.screen.cursor, { x: 0, y: 17 });
});

Deno.test("a refusal changes the step's mark, in ASCII too", async () => {
  await using prompt = await running(PROJECT, {}, { capabilities: { unicode: false } });
  prompt.type("\r");
  await prompt.screen.see("Needed");
  assertEquals([prompt.screen.rows, prompt.screen.cursor], [
    ["+  New project", "|", "!  Name", "|", "|  x Needed", "+  enter next  escape cancel"],
    { x: 3, y: 3 },
  ]);
});

Deno.test("going back takes the later steps off the screen", async () => {
  await using prompt = await running(PROJECT);
  prompt.type("demo\r\r");
  await prompt.screen.see("Sure?");
  prompt.type(BACK + BACK);
  await prompt.screen.see(/^┌ {2}New project\n│\n◆ {2}Name\n│ {2}demo\n└ .*cancel$/);
});

Deno.test("going back keeps every answer, and what was only begun", async () => {
  const keys = `demo\r${DOWN}\r99\rn${BACK.repeat(9)}2\r\r\r\r`;
  assertEquals(await answers(PROJECT, keys), {
    name: "demo2",
    kind: "server",
    port: 99,
    sure: false,
  });
});

Deno.test("a step that no longer applies loses its answer", async () => {
  const keys = `a\r${DOWN}\r99\r${BACK}${BACK}lib\r\r`;
  assertEquals(await answers(PROJECT, keys), {
    name: "a",
    kind: "library",
    port: undefined,
    sure: true,
  });
});

Deno.test("a default that was taken follows the answer that it comes from", async () => {
  const wizard = new Wizard("")
    .step("name", (ask) => ask.readLine("Name"))
    .step("folder", (ask, { name }) => ask.readLine("Folder", { default: name }))
    .step("last", (ask) => ask.readLine("Last"));
  assertEquals((await answers(wizard, `a\r\r${BACK}${BACK}b\r\r\r`)).folder, "ab");
});

Deno.test("ticks are kept, even where the values are made anew", async () => {
  const choices = () => [1, 2, 3].map((id) => ({ label: `n${id}`, value: { id } }));
  const wizard = new Wizard("")
    .step("some", (ask) => ask.multiSelect("Some", choices()))
    .step("found", (ask) => ask.searchSelect("Found", choices))
    .step("last", (ask) => ask.readLine("Last"));
  await using prompt = await running(wizard);
  prompt.type(`${DOWN} \r`);
  await prompt.screen.see(/Found\n.*n1/);
  prompt.type(`${DOWN}${DOWN}\r${BACK}${BACK}\r\r\r`);
  assertEquals(await prompt.answer, { some: [{ id: 2 }], found: { id: 3 }, last: "" });
});

Deno.test("within a step, going back is by question", async () => {
  const wizard = new Wizard("").step("all", async (ask) => {
    return [await ask.readLine("1"), await ask.readLine("2"), await ask.readLine("3")];
  });
  assertEquals(await answers(wizard, `a\rb\r${BACK}!\rc\r`), { all: ["a", "b!", "c"] });
});

Deno.test("Shift+Tab stays in a completion menu that is open", async () => {
  const wizard = new Wizard("")
    .step("first", (ask) => ask.readLine("1"))
    .step("second", (ask) => ask.readLine("2", { complete: () => ["log", "login"] }));
  assertEquals((await answers(wizard, `\r\t${BACK}\r`)).second, "login");
});

Deno.test("cancelling marks the step, and gives null", async () => {
  await using prompt = await running(PROJECT);
  prompt.type(`de${ESCAPE}`);
  assertEquals(await prompt.answer, null);
  assertEquals(prompt.screen.rows.slice(2), ["■  Name", "│  de", "│", "└  Cancelled"]);
});

Deno.test("a step that catches the rejection cannot keep the user in it", async () => {
  const wizard = new Wizard("").step("stubborn", async (ask) => {
    await ask.readLine("1").catch(() => {});
    return await ask.readLine("2").catch(() => "made up");
  });
  assertEquals(await answers(wizard, `${ESCAPE}x\r`), null);
});

Deno.test("Ctrl+C rejects a wizard, after its last line", async () => {
  await using prompt = await running(PROJECT);
  prompt.type("a\r\x03");
  await assertRejects(() => prompt.answer, InterruptError);
  assertEquals(prompt.screen.rows.slice(-3), ["■  Kind", "│", "└  Cancelled"]);
});

Deno.test("a wizard can be aborted while a step is at work", async () => {
  const aborter = new AbortController();
  const wizard = new Wizard("Slow").step("never", () => new Promise(() => {}));
  await using prompt = await running(wizard, { signal: aborter.signal });
  await prompt.screen.see("Slow");
  aborter.abort(new Error("enough"));
  await assertRejects(() => prompt.answer, Error, "enough");
});

Deno.test("a step's error rejects the wizard, and the answers so far stay in sight", async () => {
  const wizard = new Wizard("T")
    .step("name", (ask) => ask.readLine("Name"))
    .step("two", () => Promise.reject(new Error("broken")));
  await using prompt = await running(wizard);
  prompt.type("a\r");
  await assertRejects(() => prompt.answer, Error, "broken");
  assertEquals(prompt.screen.rows.slice(2), ["◇  Name", "│  a", "│", "└  Failed"]);
});

Deno.test("two steps cannot have one name", () => {
  assertThrows(() => PROJECT.step("name", () => 1), RangeError, "no other step");
});

Deno.test("a password is kept on going back, and never shown", async () => {
  const wizard = new Wizard("")
    .step("key", (ask) => ask.readPassword("Key"))
    .step("last", (ask) => ask.readLine("Last"));
  for (const accessible of [false, true]) {
    await using prompt = await running(wizard, { accessible });
    prompt.type(`QZ\r${BACK}X\r\r`);
    assertEquals([(await prompt.answer).key, /[QZX]/.test(prompt.screen.output)], ["QZX", false]);
  }
});

Deno.test("on a short terminal the question stays, and each step is left once", async () => {
  await using prompt = await running(PROJECT, {}, { width: 60, height: 5 });
  prompt.type("demo\r\r");
  await prompt.screen.see("◆  Sure?\n│  › yes    no\n└");
  prompt.type("\r");
  await prompt.answer;
  const marked = prompt.screen.history.filter((row) => /^[┌◇◆└]/.test(row));
  assertEquals(marked, ["┌  New project", "◇  Name", "◇  Kind", "◇  Sure?", "└  Done"]);
});

Deno.test("an open question breaks between words", async () => {
  const wizard = new Wizard("").step("a", (ask) => ask.readLine("Which folder exactly"));
  await using prompt = await running(wizard, {}, { width: 20 });
  assertEquals(prompt.screen.rows.slice(2, 4), ["◆  Which folder", "│  exactly"]);
});

Deno.test("a step that asks two questions at once is told so", async () => {
  const wizard = new Wizard("").step(
    "a",
    (ask) => Promise.all([ask.readLine("1"), ask.readLine("2")]),
  );
  await assertRejects(() => answers(wizard, "\r"), TypeError, "two questions at once");
});

Deno.test("a wizard can be answered at any size", async () => {
  for (const [width, height] of [[1, 1], [3, 2], [4, 3], [9, 4], [20, 1]]) {
    await using prompt = await running(PROJECT, {}, { width, height });
    for (const keys of ["\r", "世界\r", DOWN, "\r", "\r", BACK, "1\r", "\r"]) {
      await prompt.keys(keys);
    }
    assertEquals(await prompt.answer, { name: "世界", kind: "server", port: 1, sure: true });
  }
});

Deno.test("accessible: a wizard appends lines, and < goes back with the answers kept", async () => {
  await using prompt = await running(PROJECT, { accessible: true }, { height: 50 });
  prompt.type("demo\r2\r81\r<\r<\r<\r!\r\r\ry\r");
  assertEquals(await prompt.answer, { name: "demo!", kind: "server", port: 81, sure: true });
  assertEquals(prompt.screen.rows.slice(-5), [
    "Plan",
    "  A server",
    "  named demo!",
    "Sure? [y/n] y",
    "Done",
  ]);
});

const SCAFFOLD = denoRun("--allow-read", "--allow-write", `${ROOT}examples/scaffold.ts`);

Deno.test("the scaffold example takes its answers from a pipe", async () => {
  using files = folder();
  const input = "demo\nServer\n8080\nTests, Docker\nMIT\n\nyes\n";
  const { code, stdout, stderr } = await piped(SCAFFOLD, { input, cwd: files.root });
  assertEquals([code, (stdout + stderr).includes("\x1b")], [0, false]);
  assertStringIncludes(stderr, "Create a project\nName: demo\nWhat is it? Server\nPort: 8080\n");
  assertStringIncludes(stdout, "Dockerfile   Extras");
  assertStringIncludes(files.read("demo/main.ts"), "port: 8080");
});

Deno.test("the scaffold example writes nothing if its answers end early", async () => {
  using files = folder();
  const { code } = await piped(SCAFFOLD, { input: "demo\n", cwd: files.root });
  assertEquals([code, files.names()], [1, []]);
});

ptyTest("the scaffold example makes a project with Enter alone", async () => {
  using files = folder();
  await using pty = new Pty(SCAFFOLD, { cwd: files.root });
  await pty.see("my-app");
  pty.type("\r".repeat(6));
  await pty.restored();
  assertStringIncludes(pty.text, "└  Creating my-app");
  assertStringIncludes(files.read("my-app/mod.ts"), "Hello from my-app");
});

ptyTest("Ctrl+C in the scaffold example says that nothing was written", async () => {
  using files = folder();
  await using pty = new Pty(SCAFFOLD, { cwd: files.root });
  await pty.see("my-app");
  pty.type("\x03");
  await pty.restored(130);
  assertEquals(pty.rows.at(-1), "└  Cancelled: nothing was written");
});
