// The project's own rules: the API, the direction of imports, and the code in the docs.

import { assert, assertEquals } from "@std/assert";
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import * as lib from "../mod.ts";
import { publicApi } from "../scripts/api.ts";
import { wholeList } from "../scripts/preload.ts";
import { folder } from "./support/folder.ts";
import { MOD, piped, ROOT } from "./support/pty.ts";

const read = (path) => Deno.readTextFileSync(join(ROOT, path));
const under = (directory, ending) =>
  readdirSync(join(ROOT, directory), { recursive: true }).map((name) =>
    `${directory}/${name.replaceAll("\\", "/")}`
  ).filter((name) => name.endsWith(ending));
const CORE = ["base.ts", "input.ts", "window.ts", "prompt.ts", "version.ts"];
const PUBLIC = [...CORE, "markdown.ts", "graphics.ts"];
const PRIVATE = under("private", ".ts");
const isPackage = (target) => /^\w+:/.test(target);

/** Of any kind: for values, for types, and by `import()` with a literal. */
const ANY_IMPORT = /(?:^import |^(?:import|export)\b[^;"]*\bfrom |\bimport\()"([^"]+)"[;)]/gm;

function importsOf(path, pattern = ANY_IMPORT) {
  return [...read(path).matchAll(pattern)].map(([, target]) =>
    target[0] === "." ? posix.join(posix.dirname(path), target) : target
  );
}

function reachable(path, seen = new Set()) {
  for (const target of isPackage(path) ? [] : importsOf(path)) {
    if (!seen.has(target)) reachable(target, seen.add(target));
  }
  return seen;
}

Deno.test("the version is deno.json's", () =>
  assertEquals(lib.VERSION, JSON.parse(read("deno.json")).version));

Deno.test({
  name: "no name or signature leaves the API, and none joins it unlisted",
  ignore: !Deno.version.deno.startsWith("2.9."), // the listing is in this version's words
  async fn() {
    const listed = read("tests/api.txt").trim().split("\n"), actual = await publicApi();
    assertEquals(listed.filter((line) => !actual.includes(line)), []);
    assertEquals(actual.filter((line) => !listed.includes(line)), []);
    assertEquals(
      Object.keys(lib).filter((name) => !listed.some((line) => line.includes(` ${name}`))),
      [],
    );
  },
});

Deno.test("imports point the way that docs/architecture.md says, with no cycles", () => {
  const layers = [...read("docs/architecture.md").matchAll(/^\| `(\w+)(?:\.ts|\/)` +\|/gm)].map((
    [, name],
  ) => name);
  const layerOf = (path) => layers.indexOf(/^private\/(\w+)/.exec(path)?.[1]);
  for (const path of PRIVATE.filter((path) => path !== "private/preload.ts")) {
    assert(layerOf(path) >= 0, `${path} is in no layer`);
    for (const target of importsOf(path).filter((target) => !isPackage(target))) {
      assert(layerOf(target) >= 0 && layerOf(target) <= layerOf(path), `${path} imports ${target}`);
    }
    assert(!reachable(path).has(path), `${path} is in a cycle`);
    if (/^private\/(common|ansi|text|input|layout|editor)\//.test(path)) {
      assertEquals(
        importsOf(path, /(?:^import (?!type)[^;"]*|\bimport\()"([^"]+)"[;)]/gm).filter((target) =>
          /platform|terminal/.test(target)
        ),
        [],
        `${path} is not pure`,
      );
    }
  }
  assertEquals(
    [...reachable("base.ts")].filter((path) =>
      /\/(grid|render|tree|screen|editor|widgets|prompt)\//.test(path)
    ),
    [],
  );
});

Deno.test("the list of modules that mod.ts loads at once is current: run `deno task preload`", () =>
  assertEquals(read("private/preload.ts").replaceAll("\r\n", "\n"), wholeList()));

Deno.test("mod.ts loads neither opt-in module, and only markdown.ts has dependencies", () => {
  const isOptIn = (path) => /^(private\/)?(markdown|graphics)/.test(path);
  assertEquals([...reachable("mod.ts")].filter((path) => isOptIn(path) || isPackage(path)), []);
  assertEquals([...reachable("graphics.ts")].filter(isPackage), []);
  const packages = [...reachable("markdown.ts")].filter(isPackage);
  assert(packages.length > 0);
  assertEquals(packages.filter((name) => !/^npm:.+@\d+\.\d+\.\d+(\/|$)/.test(name)), []);
});

Deno.test("only the platform module touches the runtime", () => {
  for (
    const path of [...PUBLIC, ...PRIVATE].filter((path) => !/^private\/platform/.test(path))
  ) {
    const code = read(path).replace(/\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"/g, "");
    // With its literal taken out, an import that a bundler can follow is `import()`.
    assert(
      !/\b(Deno|Bun|process|globalThis|console|require)\b|\busing \w+ =|\bimport\((?!\))/.test(
        code,
      ),
      path,
    );
    assertEquals(importsOf(path).filter((target) => target.startsWith("private/platform/")), []);
  }
});

Deno.test("the examples use the public modules alone, but for kilo's files", () => {
  for (const path of under("examples", ".ts")) {
    const allowed = (target) =>
      /^(\w+\.ts|examples\/.*)$/.test(target) || isPackage(target) ||
      path.includes("kilo") && target.startsWith("private/files/");
    assertEquals(importsOf(path).filter((target) => !allowed(target)), []);
  }
});

// Each ```ts block is type-checked, and run unless it is marked no-run because it needs a terminal.
const standIn = Deno.env.get("STAND_IN_IMPORTS");
const config = standIn
  ? ["--no-config", `--import-map=${standIn}`]
  : [`--config=${join(ROOT, "deno.json")}`];
const blocks = ["README.md", ...under("docs", ".md"), "mod.ts", ...PUBLIC, ...PRIVATE].flatMap((
  path,
) =>
  [
    ...read(path).replace(/^ *\* ?(?=.*$)/gm, path.endsWith(".md") ? "$&" : "").matchAll(
      /^```ts( no-run)?\n([^]*?)^```/gm,
    ),
  ].map(([, noRun, code], index) => ({
    name: `${path}, example ${index + 1}`,
    code: `${
      code.replace(/from "\.\/(\w+\.ts)"/g, (_, module) => `from "${new URL(module, MOD)}"`)
    }\nexport {};`,
    runs: !noRun,
    unreachable: standIn !== undefined && /"@std\/(?!assert)/.test(code),
  }))
);

Deno.test("the code in the docs type-checks", async () => {
  using files = folder();
  const paths = blocks.filter((block) => !block.unreachable).map(({ name, code }) =>
    files.write(`${name.replace(/\W+/g, "_")}.ts`, code)
  );
  const { code, stderr } = await piped([Deno.execPath(), "check", ...config, ...paths], {
    env: { NO_COLOR: "1" },
  });
  assert(code === 0 && paths.length > 10, stderr);
});

for (const block of blocks.filter(({ runs, unreachable }) => runs || unreachable)) {
  Deno.test({
    name: block.name,
    ignore: block.unreachable,
    async fn() {
      using files = folder();
      const { code, stderr } = await piped([
        Deno.execPath(),
        "run",
        "--no-prompt",
        ...config,
        files.write("example.ts", block.code),
      ]);
      assert(code === 0, stderr);
    },
  });
}
