// The lines that docs/remote.md shows are those that the examples run.

import { assertStringIncludes } from "@std/assert";

const read = (path) => Deno.readTextFileSync(new URL(`../../${path}`, import.meta.url));

for (const path of ["examples/web/connect.ts", "examples/ssh/connect.ts"]) {
  Deno.test(`docs/remote.md shows ${path}`, () => {
    const source = read(path);
    const code = source.slice(source.indexOf("import ")).replace("../../mod.ts", "./mod.ts");
    assertStringIncludes(read("docs/remote.md"), code);
  });
}
