// A browser for the git repository that it is started in.
//
//   deno run --allow-run=git examples/git.ts

import { columns, KeyHelp, palette, rows, Screen, showPalette, span, type Style } from "../mod.ts";
import { Table, Tabs, Terminal, TextView, Tree, type TreeNode } from "../mod.ts";

type Commit = { hash: string; date: string; author: string; subject: string };

const COLORS: [RegExp, Style][] = [
  [/^(commit |diff |index |--- |\+\+\+ )/, { bold: true }],
  [/^@@/, { fg: palette(32) }],
  [/^\+/, { fg: palette(35) }],
  [/^-(?!--$)/, { fg: palette(167) }],
];
const PANES = { shareBorders: true, dividers: true };
const SHOW = "show -m --first-parent --no-color --no-ext-diff --no-textconv".split(" ");

/** Runs git, and gives the records that it ends with NUL. */
async function git(...args: string[]): Promise<string[]> {
  const { success, stdout, stderr } = await new Deno.Command("git", { args }).output();
  if (!success) throw new Error(new TextDecoder().decode(stderr).trim());
  return new TextDecoder().decode(stdout).split("\0").filter((record) => record !== "");
}

async function commits(...limit: string[]): Promise<Commit[]> {
  const records = await git(
    "log",
    "-z",
    "--no-show-signature",
    "--format=%H%n%as%n%an%n%s",
    ...limit,
  );
  return records.map((record) => {
    const [hash, date, author, subject] = record.split("\n");
    return { hash, date, author, subject };
  });
}

function treeOf(paths: string[], folder = ""): TreeNode<string>[] {
  const groups = Map.groupBy(paths, (path) => path.slice(folder.length).split(/(?<=\/)/)[0]);
  return [...groups].map(([label, inside]) => {
    const children = label.endsWith("/") ? treeOf(inside, folder + label) : undefined;
    return { label, value: folder + label, open: true, children };
  });
}

/** Shows the current commit. With `format`, what its author wrote is only ever text. */
function show(view: TextView, ...args: string[]): unknown {
  const commit = log.rows[log.current];
  if (!commit) return view.set({ lines: [] });
  const format = (line: string) => span(line, COLORS.find(([start]) => start.test(line))?.[1]);
  const command = ["git", "-c", "core.quotePath=false", ...SHOW, commit.hash, ...args];
  return view.run(command, { place: "replace", format });
}

function showFile(path: string | undefined): unknown {
  if (path === undefined) return diff.set({ lines: [] });
  return show(diff, "--format=", "--", `:(top,literal)${path}`);
}

async function showFiles(): Promise<unknown> {
  const commit = log.rows[log.current];
  const names = ["--format=", "--name-only", "--no-relative", "-z"];
  const paths = commit ? await git(...SHOW, ...names, commit.hash, "--") : [];
  if (commit?.hash !== log.rows[log.current]?.hash) return; // the user has moved on
  files.set({ nodes: treeOf(paths), title: commit?.hash.slice(0, 7) });
  diff.set({ title: commit?.subject });
  return showFile(files.value);
}

const newest = await commits("--max-count=200").catch((error) => {
  console.error(`There is no git history to show here: ${error.message}`);
  Deno.exit(1);
});
const preview = new TextView({ files: false, padding: 1 });
const diff = new TextView({ files: false, padding: 1 });
const files = new Tree<string>({ nodes: [], filterable: true, onChange: showFile });
const log: Table<Commit> = new Table({
  rows: newest,
  rowKey: ({ hash }) => hash,
  columns: [
    { title: "Commit", cell: ({ hash }) => span(hash.slice(0, 7), { fg: palette(172) }), width: 7 },
    { title: "Subject", cell: ({ subject }) => subject, width: "*" },
    { title: "Author", cell: ({ author }) => span(author, { fg: palette(32) }), width: "18%" },
    { title: "Date", cell: ({ date }) => span(date, { fg: palette(244) }), width: 10 },
  ],
  filterable: true,
  keys: { enter: { run: "enter", help: "files" }, "/": { run: "/", help: "filter" } },
  onChange: () => show(preview, "--stat", "--patch", "--"),
  onSubmit: () => tabs.current = 1,
});
const tabs: Tabs = new Tabs({
  pages: [
    { label: "Log", content: rows([log, preview], PANES) },
    { label: "Files", content: columns([[files, "30%"], diff], PANES) },
  ],
  onChange: (page) => page === 1 && showFiles(),
});

await using terminal = await Terminal.open({ fullscreen: true, mouse: true });
const screen = new Screen(terminal);
screen.add(rows([tabs, [new KeyHelp({ padding: 1 }), 1]]));
const browsing = screen.loop({
  keys: {
    escape: { run: () => tabs.current = 0, help: "back to log", when: () => tabs.current === 1 },
    "ctrl+p": { run: () => showPalette(screen), help: "commands" },
    q: { run: () => screen.quit(), help: "quit" },
  },
});
show(preview, "--stat", "--patch", "--");
commits().then((all) => log.set({ rows: all }));
await browsing;
Deno.exit(); // without waiting for git
