import { assert, assertEquals } from "@std/assert";
import * as graphics from "../../graphics.ts";
import * as markdown from "../../markdown.ts";
import * as core from "../../mod.ts";
import { entries, exhibitOf, pictureOf } from "../../scripts/gallery.ts";

const DOCS = new URL("../../docs/", import.meta.url);

Deno.test("the gallery has an entry for every widget", () => {
  const isWidget = (value) => value.prototype instanceof core.Widget && value !== core.Container;
  const widgets = Object.values({ ...core, ...markdown, ...graphics }).filter(isWidget);
  const page = Deno.readTextFileSync(new URL("gallery.md", DOCS));
  assert(widgets.length > 20);
  assertEquals(
    widgets.map(({ name }) => name).filter((name) => !page.includes(`### [${name}]`)),
    [],
  );
  assertEquals(entries().length, page.match(/^### /gm).length);
});

// The pictures are not compared byte by byte, since a spinner's step depends on the clock.
// Its timer, and a notice's, lapse only after the test, which older Denos would call a leak.
const TIMERS_LAPSE = { sanitizeOps: false, sanitizeResources: false };

for (const { path, code } of entries()) {
  const name = `${path} has the size that its code draws; if not, run deno task gallery`;
  Deno.test(name, TIMERS_LAPSE, async () => {
    const [drawn] = (await pictureOf(await exhibitOf(code))).split("\n");
    const [saved] = Deno.readTextFileSync(new URL(path, DOCS)).split(/\r?\n/);
    assertEquals(drawn, saved);
  });
}
