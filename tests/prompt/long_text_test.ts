import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { readInEditor } from "../../mod.ts";
import { runtimeTest } from "../sharing/support.ts";
import { folder } from "../support/folder.ts";
import { start } from "../support/prompt.ts";
import { piped, program, Pty, ptyTest, quote, shell } from "../support/pty.ts";

const asking = (options = "") =>
  `console.log(JSON.stringify(await lib.readInEditor("Notes: ", { ${options} })))`;

/** Runs a command whose editor is a script. Its temporary files go in the folder's `tmp`. */
async function withEditor(files, script, command, env = {}) {
  const EDITOR = `sh '${files.write("my editor.sh", script)}'`;
  Deno.mkdirSync(files.path("tmp"));
  const pty = new Pty(command, {
    width: 160,
    cwd: files.root,
    env: { EDITOR, TMPDIR: files.path("tmp"), ...env },
  });
  await pty.see("Enter opens");
  pty.type("\r");
  return pty;
}

const leftOver = (files) => [...Deno.readDirSync(files.path("tmp"))].length;

runtimeTest(
  "the editor gets the text in a private file, and a cooked terminal",
  async (command, files) => {
    const script =
      `echo "$(stat -c %a "$1" "\${1%/*}" | xargs) \${1##*/}"; read line; echo "$line" >>"$1"`;
    const source = asking('value: "$(touch bad); one", extension: ".md"');
    await using pty = await withEditor(files, script, command(source));
    await pty.see("600 700 answer.md");
    assertEquals([pty.isRaw, pty.modes], [false, []]);
    pty.type("two\r");
    await pty.restored();
    assertEquals(pty.rows, [
      "600 700 answer.md",
      "two",
      "Notes: $(touch bad); one (+1 line)",
      '"$(touch bad); one\\ntwo"',
    ]);
    assertEquals([leftOver(files), files.names().includes("bad")], [0, false]);
  },
);

ptyTest("$VISUAL comes first, and no shell reads it", async () => {
  using files = folder();
  const VISUAL = `sh "${files.write("visual", 'printf "%s|" "$1" "$2" >"$3"')}" $HOME a\\ b`;
  await using pty = await withEditor(files, "", program(asking(), "-A"), { VISUAL });
  await pty.see('"$HOME|a b|"');
});

ptyTest("what a failed editor saved is kept, to be finished in place", async () => {
  using files = folder();
  await using pty = await withEditor(files, 'echo saved >"$1"; exit 3', program(asking(), "-A"));
  await pty.see(/^Notes: saved\n✗ "sh" ended with status 3\nEnter submits/);
  pty.type("!\r");
  await pty.see('"saved!"');
});

ptyTest("a refused text goes back into the editor", async () => {
  using files = folder();
  const source = asking('validate: (text) => text.length > 1 || "Too short"');
  await using pty = await withEditor(files, 'echo x >>"$1"', program(source, "-A"));
  await pty.see("Too short");
  pty.type("\r");
  await pty.see('"x\\nx"');
});

ptyTest("text that is begun in place is taken to the editor by Ctrl+O", async () => {
  using files = folder();
  const script = files.write("editor", 'echo more >>"$1"');
  await using pty = new Pty(program(asking(`editor: ["sh", "${script}"]`), "-A"));
  await pty.see("Enter opens sh");
  pty.type("begun\x0f");
  await pty.see('"begun\\nmore"');
});

for (
  const [name, options, flags, reason] of [
    ["a missing editor", 'editor: ["no-such-editor"]', ["-A"], 'Cannot run "no-such-editor"'],
    ["no permission", "", [], "--allow-write"],
  ]
) {
  ptyTest(`with ${name}, the reason shows and the text stays`, async () => {
    using files = folder();
    const command = program(asking(`value: "kept", ${options}`), ...flags);
    await using pty = await withEditor(files, "", command);
    await pty.see(reason);
    pty.type("\r");
    await pty.see('"kept"');
  });
}

ptyTest("a file that cannot be read back is left, and named", async () => {
  using files = folder();
  const script = `printf 'a\\0\\0b' >"$1"`;
  await using pty = await withEditor(files, script, program(asking(), "-A"));
  await pty.see("Cannot open");
  assertStringIncludes(pty.text, files.path("tmp/answer-"));
  assertEquals(leftOver(files), 1);
});

ptyTest("a file saved as on Windows gives the same text", async () => {
  using files = folder();
  const script = `printf '\\377\\376\\351\\0\\r\\0\\n\\0b\\0\\r\\0\\n\\0' >"$1"`;
  await using pty = await withEditor(files, script, program(asking(), "-A"));
  await pty.see('"é\\nb"');
});

runtimeTest(
  "with stdout captured, the editor still draws on the terminal",
  async (command, files, runtime) => {
    const captured = shell(`x=$(${quote(command(asking()))}); echo "[$x]"`);
    await using pty = await withEditor(files, 'echo drawn; echo text >"$1"', captured);
    const isOldDeno = Deno.version.deno.localeCompare("2.9", "en", { numeric: true }) < 0;
    if (runtime === "Deno" && isOldDeno) return await pty.see("needs Deno 2.9");
    await pty.restored();
    assertEquals(pty.rows, ["drawn", "Notes: text", '["text"]']);
  },
);

ptyTest("accessible: Enter opens the editor too", async () => {
  using files = folder();
  const command = program(asking("accessible: true"), "-A");
  await using pty = await withEditor(files, 'echo text >"$1"', command);
  await pty.see('"text"');
});

Deno.test("on custom streams no editor is started, and the text is typed in place", async () => {
  await using prompt = await start((base) =>
    readInEditor("> ", { ...base, editor: ["false"], value: "a" })
  );
  assertEquals(prompt.screen.rows, ["> a", "Enter submits, Alt+Enter starts a line"]);
  prompt.type("\x1b\rb\r");
  assertEquals(await prompt.answer, "a\nb");
});

Deno.test("from a pipe, a long answer is one line", async () => {
  const { stdout } = await piped(program(asking()), { input: "short\nnext\n" });
  assertEquals(stdout, '"short"\n');
});

Deno.test("an extension cannot lead out of the private folder", async () => {
  await assertRejects(() => readInEditor("", { extension: "/../x" }), RangeError, "extension");
});
