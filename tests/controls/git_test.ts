// examples/git.ts, on a real pty, in a repository that is made here.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "node:path";
import { folder } from "../support/folder.ts";
import { denoRun, piped, Pty, ptyTest, ROOT } from "../support/pty.ts";
import { isInstalled } from "../support/tmux.ts";

const BROWSER = denoRun("--allow-run=git", join(ROOT, "examples/git.ts"));
const ENV = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
const DOWN = "\x1b[B";
const gitTest = (name, fn) => ptyTest(name, fn, isInstalled("git"));

/** A repository with a commit for each pair of a message and the files that it writes. */
async function repository(commits) {
  const files = folder();
  async function git(...args) {
    const identity = ["-c", "user.name=Tester", "-c", "user.email=tester@example.com"];
    const { code, stderr } = await piped(["git", ...identity, ...args], {
      cwd: files.root,
      env: ENV,
    });
    assertEquals(code, 0, stderr);
  }
  await git("init", "--quiet");
  Deno.mkdirSync(files.path("src"));
  for (const [message, contents] of commits) {
    for (const [name, content] of Object.entries(contents)) files.write(name, content);
    await git("add", "--all");
    await git("commit", "--quiet", "--allow-empty", `--message=${message}`);
  }
  return files;
}

const HISTORY = [
  ["Boil the water", { "src/kettle.ts": "cold\n" }],
  ["Brew the tea", { "src/kettle.ts": "hot\n", "src/tea.ts": "green\n", "notes": "sencha\n" }],
  ["Wash the cups", { "cups": "clean\n" }],
];

const browse = (cwd) => new Pty(BROWSER, { cwd, env: ENV, width: 100, height: 60 });

gitTest("the git browser filters the log, and shows a commit's files and diffs", async () => {
  using files = await repository(HISTORY);
  await using pty = browse(files.path("src"));
  await pty.see("+clean");
  pty.type("/brew\r");
  await pty.see("+sencha");
  assert(!/Wash|Boil/.test(pty.text), pty.text);
  pty.type("\r");
  await pty.see(/notes[^]*src\/[^]*kettle\.ts[^]*tea\.ts[^]*back to log/);
  pty.type(DOWN + DOWN);
  await pty.see(/^(?![^]*(sencha|green))[^]*-cold[^]*\+hot/);
  const y = pty.rows.findIndex((row) => row.includes("+hot"));
  assertEquals(pty.cell(pty.rows[y].indexOf("+hot"), y).getFgColor(), 35);
  pty.type("\x10back\r");
  await pty.see("Subject");
  pty.type("q");
  await pty.restored(0);
});

gitTest("what a commit holds is neither a sequence nor an option to git", async () => {
  const link = "\x1b]8;;https://example.com\x07";
  const contents = { "--output=gone": `a\x1b[8m${link}b\rc\n`, "*": "star\n" };
  using files = await repository([["--help \x1b]0;title\x07\x1b[2J", contents]]);
  await using pty = browse(files.root);
  await pty.see("+a␛[8m␛]8;;https://example.com␇b␍c");
  assertStringIncludes(pty.text, "--help ␛]0;title␇␛[2J");
  pty.type("\r");
  await pty.see(/^(?![^]*example)[^]*back to log/);
  await pty.see("+star");
  pty.type(DOWN);
  await pty.see(/^(?![^]*star)[^]*\+a␛/);
  pty.type("q");
  await pty.restored(0);
  assertEquals(files.names(), ["*", "--output=gone", ".git", "src"]);
});

gitTest("outside a repository the git browser says so", async () => {
  using files = folder();
  const env = { ...ENV, GIT_CEILING_DIRECTORIES: join(files.root, "..") };
  const { code, stdout, stderr } = await piped(BROWSER, { cwd: files.root, env });
  assertEquals([code, stdout], [1, ""]);
  assertStringIncludes(stderr, "not a git repository");
});
