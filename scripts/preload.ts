// Rewrites the list of the modules that prompts load.

const LIST = new URL("../private/prompt/preload.ts", import.meta.url);
const ENTRY = new URL("../private/prompt/ask.ts", import.meta.url);
/** An import of values. One of types alone loads nothing. */
const IMPORT = /^(?:import|export)(?! type)\b[^;"]*\bfrom "(\.[^"]+)";/gm;

const HEADER =
  `// Written by \`deno task preload\`. A runtime finds imports level by level, and waits for each level.
// Named all at once they load side by side, which a script with one question notices.
`;

function collect(module: URL, found: Set<string>): Set<string> {
  for (const [, target] of Deno.readTextFileSync(module).matchAll(IMPORT)) {
    const url = new URL(target, module);
    if (!found.has(url.href)) collect(url, found.add(url.href));
  }
  return found;
}

/** The modules that asking a question needs, as the list names them. */
export function neededModules(): string[] {
  const folder = new URL("../", LIST).href;
  const paths = [...collect(ENTRY, new Set())].map((href) => `../${href.slice(folder.length)}`);
  // The platform's parts are for its own door to name.
  return paths.filter((path) => !path.startsWith("../platform/")).sort();
}

if (import.meta.main) {
  const imports = neededModules().map((path) => `import "${path}";\n`);
  Deno.writeTextFileSync(LIST, `${HEADER}\n${imports.join("")}`);
}
