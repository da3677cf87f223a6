import { assertEquals, assertStringIncludes } from "@std/assert";
import { readPath } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { paste, start } from "../support/prompt.ts";
import { isLinux, piped, program, Pty, ptyTest } from "../support/pty.ts";

function tree() {
  const files = folder();
  Deno.mkdirSync(files.path("my docs"));
  for (const name of ["main.ts", "my docs/Résumé.md", ".hidden"]) files.write(name, "");
  return files;
}

function asking(files, options = {}) {
  const value = `${files.root}/`;
  return start((base) => readPath("> ", { ...base, value, ...options }), { width: 200 });
}

Deno.test("Tab completes a path a part at a time, through spaces and letter case", async () => {
  using files = tree();
  await using prompt = await asking(files);
  prompt.type("my\t");
  await prompt.screen.see("/my docs/");
  prompt.type("r\t");
  await prompt.screen.see("/my docs/Résumé.md");
  prompt.type("\r");
  assertEquals(await prompt.answer, `${files.root}/my docs/Résumé.md`);
});

Deno.test("the menu holds names, and hidden ones only after a dot", async () => {
  using files = tree();
  await using prompt = await asking(files);
  prompt.type("\t");
  await prompt.screen.see(/\/m\nmain\.ts +my docs\/$/);
  prompt.type("\x7f.\t");
  await prompt.screen.see(/\/\.hidden$/);
});

Deno.test("Escape closes the menu before it cancels", async () => {
  using files = tree();
  await using prompt = await asking(files);
  prompt.type("\t");
  await prompt.screen.see("main.ts");
  prompt.type("\x1b[27u!\r");
  assertEquals(await prompt.answer, `${files.root}/m!`);
});

Deno.test("for a directory, Tab offers no files", async () => {
  using files = tree();
  await using prompt = await asking(files, { kind: "directory" });
  prompt.type("\t");
  await prompt.screen.see(/\/my docs\/$/);
});

Deno.test(
  "a link to a directory is one, and a broken link is not",
  { ignore: !isLinux },
  async () => {
    using files = tree();
    Deno.symlinkSync("my docs", files.path("l1"));
    Deno.symlinkSync("gone", files.path("l2"));
    await using prompt = await asking(files);
    prompt.type("l\t");
    await prompt.screen.see(/\nl1\/ +l2$/);
  },
);

Deno.test("with exists, a missing path and the wrong kind are refused", async () => {
  using files = tree();
  await using prompt = await asking(files, { exists: true, kind: "file" });
  prompt.type("\r");
  await prompt.screen.see("is a directory");
  prompt.type("main\r");
  await prompt.screen.see("no such file or directory");
  prompt.type(".ts\r");
  assertEquals(await prompt.answer, `${files.root}/main.ts`);
});

Deno.test("a file that is dropped on the terminal loses its quotes", async () => {
  await using prompt = await start((base) => readPath("> ", base));
  prompt.type(`${paste("'/my docs/a' ")}\r`);
  assertEquals(await prompt.answer, "/my docs/a");
});

Deno.test("a leading tilde is the home directory", { ignore: !isLinux }, async () => {
  const source = 'console.log(await lib.readPath(""), await lib.readPath(""))';
  const { stdout } = await piped(program(source, "--allow-env=HOME"), { input: "~/a\n~a\n" });
  assertEquals(stdout, `${Deno.env.get("HOME")}/a ~a\n`);
});

ptyTest("with no permission, Tab names the flag, and the path can still be typed", async () => {
  await using pty = new Pty(program('console.log("got " + await lib.readPath("> "))'));
  await pty.see(">");
  pty.type("/etc/\t");
  await pty.see("Cannot complete");
  assertStringIncludes(pty.text, "--allow-read");
  pty.type("x\r");
  await pty.see("got /etc/x");
});
