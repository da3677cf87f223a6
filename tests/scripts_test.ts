import { assertEquals } from "@std/assert";
import { fileURLToPath, pathToFileURL } from "node:url";
import plugin from "../scripts/plain_code.ts";
import { worthRetrying } from "../scripts/retries.ts";
import { quickTests, writeQuickGroups } from "../scripts/quick_tests.ts";
import { folder } from "./support/folder.ts";

function brokenRules(source, path = "../private/a.ts") {
  const filename = fileURLToPath(new URL(path, import.meta.url));
  return Deno.lint.runPlugin(plugin, filename, source).map(({ id }) => id.split("/")[1]);
}

Deno.test("the lint plugin names each kind of squeezed code", () => {
  for (
    const [source, rule] of [
      ["const a = 1, b = 2;", "one-declarator"],
      ["for (let a = 1, b = 2;;);", "one-declarator"],
      ["a ? b : c ? d : e;", "no-nested-ternary"],
      ["a ? (b ? c : d) : e;", "no-nested-ternary"],
      ["f((a, b));", "no-comma-operator"],
      ["a = void f();", "no-void"],
      ["a || b && c;", "bracketed-and"],
      ["a && f(b) || c;", "bracketed-and"],
      ["a || (b || c) && d;", "bracketed-and"],
      ["a || /* ( */ b && c;", "bracketed-and"],
    ]
  ) assertEquals([source, brokenRules(source)], [source, [rule]]);
});

Deno.test("the lint plugin leaves plain code", () => {
  for (
    const source of [
      "const [a, b] = c;",
      "a ? b : c;",
      "f(a, !b);",
      "function f(): void {}",
      "a || (b && c);",
      '("世界" && b) || c;',
      "(a || b) && c;",
    ]
  ) assertEquals([source, brokenRules(source)], [source, []]);
});

Deno.test("the lint plugin leaves tests", () => {
  assertEquals(brokenRules("const a = 1, b = 2;", "./a_test.ts"), []);
});

Deno.test("a test file is quick unless it, or a helper of it, starts a process", () => {
  using files = folder();
  const spawning = ["new Deno", "Command()"].join("."); // in pieces, so that this file is quick
  Deno.mkdirSync(files.path("tests/deep"), { recursive: true });
  files.write("mod.ts", spawning);
  files.write("tests/spawn.ts", spawning);
  files.write("tests/helper.ts", 'export * from "./spawn.ts";');
  files.write("tests/direct_test.ts", spawning);
  files.write("tests/deep/indirect_test.ts", 'import { a } from "../helper.ts";');
  files.write("tests/deep/quick_test.ts", 'import "../../mod.ts"; import "./quick_test.ts";');
  assertEquals(quickTests(pathToFileURL(`${files.root}/`)), ["tests/deep/quick_test.ts"]);
});

Deno.test("the quick groups import each quick test once", () => {
  using files = folder();
  const root = new URL("../", import.meta.url).href;
  const source = writeQuickGroups(files.root, 2).map((path) => Deno.readTextFileSync(path)).join(
    "",
  );
  const imported = [...source.matchAll(/"(.+)"/g)].map(([, url]) => url.slice(root.length));
  assertEquals(imported.sort(), quickTests());
});

Deno.test("only a failed test on a terminal gets a second try", () => {
  const output = [
    "./tests/a_test.ts => on a pty ... FAILED (1s)",
    "./tests/a_test.ts => headless ... FAILED (1ms)",
    " ERRORS ",
    " FAILURES ",
    "on a pty => ./tests/support/pty.ts:34:8",
    "headless => ./tests/a_test.ts:1:6",
  ].join("\n");
  assertEquals(worthRetrying(output), [{ file: "./tests/a_test.ts", name: "on a pty" }]);
});
