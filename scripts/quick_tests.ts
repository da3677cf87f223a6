// Chooses the quick tests: the files that start no process, by themselves or through a helper.

import { ROOT } from "./tools.ts";

/** What it takes to start a process. A pty is always given one. */
const STARTS_PROCESS = /\bDeno\.(Command|execPath|spawn)|node:child_process/;
const RELATIVE_IMPORT = /\b(?:from |import |import\()"(\.\.?\/[^"]+)"/g;
/** The library can start processes too, but only when a test tells it to. */
const HELPER_FOLDERS = ["tests/", "scripts/"];

function* testFiles(root: URL, folder: string): Iterable<string> {
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, root))) {
    if (isDirectory && name !== "node_modules") yield* testFiles(root, `${folder}${name}/`);
    else if (name.endsWith("_test.ts")) yield folder + name;
  }
}

function startsProcess(root: URL, test: string): boolean {
  const isHelper = (url: string): boolean =>
    HELPER_FOLDERS.some((folder) => url.startsWith(root.href + folder));
  const reached = new Set([new URL(test, root).href]);
  for (const url of reached) {
    const source = Deno.readTextFileSync(new URL(url));
    if (STARTS_PROCESS.test(source)) return true;
    for (const [, path] of source.matchAll(RELATIVE_IMPORT)) {
      const imported = new URL(path, url);
      if (isHelper(imported.href) && exists(imported)) reached.add(imported.href);
    }
  }
  return false;
}

/** An import that is only text in a string may lead nowhere. */
function exists(url: URL): boolean {
  try {
    return Deno.statSync(url).isFile;
  } catch {
    return false;
  }
}

/** The quick test files of a project, as paths from its folder. */
export function quickTests(root: URL = ROOT): string[] {
  return [...testFiles(root, "tests/")].filter((test) => !startsProcess(root, test)).sort();
}

/**
 * Writes `count` modules into a folder, which between them import every quick test, and gives their
 * paths. Deno gives each file an isolate, and warming up the library takes longer than most tests.
 */
export function writeQuickGroups(folder: string, count: number): string[] {
  const imports = quickTests().map((test) => `import "${new URL(test, ROOT).href}";\n`);
  return Array.from({ length: count }, (_, group) => {
    const path = `${folder}/quick_${group + 1}.ts`;
    Deno.writeTextFileSync(path, imports.filter((_, index) => index % count === group).join(""));
    return path;
  });
}
