// The manual's links lead somewhere, and its lists leave nothing out.

import { assert, assertEquals } from "@std/assert";
import { existsSync, readdirSync } from "node:fs";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => Deno.readTextFileSync(new URL(path, ROOT));
const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, ROOT)).filter((name) => name.endsWith(ending));
const DOCS = filesIn("docs/", ".md").map((name) => `docs/${name}`);
const PAGES = ["README.md", ...DOCS];
const prose = (page) => read(page).replace(/^```[^]*?^```/gm, "");
const missingFrom = (text, wanted) => wanted.filter((part) => !text.includes(part));

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading.replace(/\]\(.*?\)/g, "").toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );
}

function leadsSomewhere(page, target) {
  const url = new URL(target, new URL(page, ROOT));
  if (url.protocol !== "file:") return true;
  return existsSync(url) && (url.hash === "" || anchorsOf(url).includes(url.hash.slice(1)));
}

Deno.test("every link leads to a file, and to a heading in it", () => {
  const links = PAGES.flatMap((page) => {
    const text = prose(page).replace(/`[^`]*`/g, "");
    return [...text.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => [page, target]);
  });
  assert(links.length > 100);
  assertEquals(links.filter(([page, target]) => !leadsSomewhere(page, target)), []);
});

Deno.test("every task that the manual names exists", () => {
  const { tasks } = JSON.parse(read("deno.json"));
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/deno task ([\w:]+)/g)]);
  assertEquals(named.map(([, name]) => name).filter((name) => !(name in tasks)), []);
});

Deno.test("the README's table lists every page", () => {
  const rows = read("README.md").match(/^\| .*/gm).join("\n");
  assertEquals(missingFrom(rows, DOCS.map((page) => `(${page})`)), []);
});

Deno.test("the README names every package that the library imports", () => {
  const sources = readdirSync(new URL("private/", ROOT), { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => read(`private/${path}`));
  const packages = [...sources.join("\n").matchAll(/ from "npm:(@?[^@]+)@/g)];
  assert(packages.length > 0);
  assertEquals(missingFrom(read("README.md"), packages.map(([, name]) => `\`${name}\``)), []);
});

Deno.test("every example is listed", () => {
  const links = filesIn("examples/", ".ts").map((name) => `(../examples/${name})`);
  assertEquals(missingFrom(read("docs/examples.md"), links), []);
});

Deno.test("every property that deno doc leaves out is named in its class's row", () => {
  const section = read("docs/widgets.md").split("## Properties that can be set")[1];
  const properties = [...read("tests/api.txt").matchAll(/(\w+): get, set (\w+)/g)];
  const isNamed = ([, owner, name]) =>
    new RegExp(`^\\|[^|]*\`${owner}\`[^|]*\\|.*\`${name}\``, "m").test(section);
  assert(properties.length > 0);
  assertEquals(properties.filter((property) => !isNamed(property)).map(String), []);
});

Deno.test("every field of the theme is named", () => {
  const section = read("docs/widgets.md").split("## The theme")[1].split("\n## ")[0];
  const fields = [...read("tests/api.txt").matchAll(/ Theme: readonly (\w+)/g)];
  assert(fields.length > 0);
  assertEquals(missingFrom(section, fields.map(([, name]) => `\`${name}\``)), []);
});
