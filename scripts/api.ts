// Lists the public API, one signature a line. Run as a script, it rewrites tests/api.txt.

import { deno, ROOT } from "./tools.ts";

const MODULES = ["base", "input", "window", "prompt", "version", "markdown", "graphics"];

interface Method {
  name: string;
  kind: string;
  functionDef: { params: { tsType?: { repr?: string } }[] };
}
interface Documented {
  symbols: { name: string; declarations: { def?: { methods?: Method[] } }[] }[];
}

async function doc(...args: string[]): Promise<string> {
  const { stdout, success } = await deno(["doc", ...args], { env: { NO_COLOR: "1" } }).output();
  if (!success) throw new Error(`deno doc ${args.join(" ")} failed`);
  return new TextDecoder().decode(stdout);
}

async function signatures(module: string): Promise<string[]> {
  const lines: string[] = [];
  // A block is a declaration, its documentation, then members each followed by their own.
  for (const block of (await doc(`${module}.ts`)).split(/^Defined in .*\n\n/m).slice(1)) {
    const [head, ...rest] = block.replace(/^ *```[^]*?^ *```\n/gm, "").split("\n");
    const name = /^(?:abstract |async )?(?:class|interface|function|type|const) (\w+)/.exec(head)
      ?.[1];
    if (!name) continue;
    const members = rest.filter((line, index) =>
      /^ {2}[^ @]/.test(line) && /^ {4}\S/.test(rest[index + 1] ?? "") && index > rest.indexOf("")
    );
    lines.push(head, ...members.map((member) => `${name}: ${member.trim()}`));
  }
  // The text leaves out accessors that can be set.
  const [{ symbols }] = Object.values<Documented>(
    JSON.parse(await doc("--json", `${module}.ts`)).nodes,
  );
  for (const { name, declarations } of symbols) {
    const setters = declarations[0].def?.methods?.filter(({ kind }) => kind === "setter") ?? [];
    lines.push(
      ...setters.map((setter) =>
        `${name}: get, set ${setter.name}: ${setter.functionDef.params[0].tsType?.repr ?? ""}`
          .trim()
      ),
    );
  }
  return lines.map((line) => `${module}  ${line}`);
}

/** Every public name and signature, with its module. */
export async function publicApi(): Promise<string[]> {
  return (await Promise.all(MODULES.map(signatures))).flat();
}

if (import.meta.main) {
  await Deno.writeTextFile(new URL("tests/api.txt", ROOT), `${(await publicApi()).join("\n")}\n`);
}
