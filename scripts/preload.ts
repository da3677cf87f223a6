// Rewrites the lists of the modules that prompts load, and that mod.ts does.

const PRIVATE = new URL("../private/", import.meta.url);
/** An import of values. One of types alone loads nothing. */
const IMPORT = /^(?:import|export)(?! type)\b[^;"]*\bfrom "(\.[^"]+)";/gm;

const HEADER =
  `// Written by \`deno task preload\`. A runtime finds imports level by level, and waits for each level.
// Named all at once they load side by side, which a short script notices.
`;

function collect(module: URL, found: Set<string>): Set<string> {
  for (const [, target] of Deno.readTextFileSync(module).matchAll(IMPORT)) {
    const url = new URL(target, module);
    if (!found.has(url.href)) collect(url, found.add(url.href));
  }
  return found;
}

/** The private modules that one needs, each as `prefix` and its path in their folder. */
function modulesOf(entry: string, prefix: string): string[] {
  const hrefs = [...collect(new URL(entry, PRIVATE), new Set())];
  const paths = hrefs.filter((href) => href.startsWith(PRIVATE.href))
    .map((href) => href.slice(PRIVATE.href.length));
  // The platform's parts are for its own door to name.
  return paths.filter((path) => !path.startsWith("platform/")).map((path) => prefix + path).sort();
}

/** The modules that asking a question needs, as the list names them. */
export function neededModules(): string[] {
  return modulesOf("prompt/ask.ts", "../");
}

function listOf(paths: readonly string[]): string {
  return `${HEADER}\n${paths.map((path) => `import "${path}";\n`).join("")}`;
}

/** What private/preload.ts should hold. */
export function wholeList(): string {
  return listOf(modulesOf("../mod.ts", "./"));
}

if (import.meta.main) {
  Deno.writeTextFileSync(new URL("prompt/preload.ts", PRIVATE), listOf(neededModules()));
  Deno.writeTextFileSync(new URL("preload.ts", PRIVATE), wholeList());
}
