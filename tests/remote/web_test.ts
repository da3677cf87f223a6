// `deno task web`, and its page in a real Chromium.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { pathToFileURL } from "node:url";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { MOD, piped, ptyTest } from "../support/pty.ts";
import { loadPlaywright } from "./packages.ts";
import { findProgram, task } from "./support.ts";

const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");

async function serve(files) {
  const server = task(["web", "--output", files.root]);
  await server.see(/http:\/\/\S+\//);
  return Object.assign(server, { url: /http:\/\/\S+\//.exec(server.text)[0] });
}

/** Opens a page, and records what it asks for and what goes wrong in it. */
async function visit(browser, url, options) {
  const page = await browser.newPage({ viewport: { width: 900, height: 560 }, ...options });
  const requests = [];
  const errors = [];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  let text = "";
  // Only the DOM renderer has the text in elements.
  async function read() {
    const rows = await page.locator(".xterm-rows > div").allTextContents();
    text = rows.join("\n").replaceAll("\xa0", " ");
    return text;
  }
  const see = (pattern) => until(async () => pattern.test(await read()), () => `${text}${errors}`);
  return { page, requests, errors, read, see };
}

ptyTest("deno task web serves its three files on loopback, and no others", async () => {
  using files = folder();
  files.write("secret.txt", "secret");
  await using server = await serve(files);
  assertMatch(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assertEquals(files.names(), ["index.html", "main.js", "secret.txt", "xterm.css"]);
  const get = async (path) => await (await fetch(server.url + path)).text();
  assertEquals(await get(""), files.read("index.html"));
  assertEquals(await get("secret.txt"), "Not found");
});

ptyTest("deno task web names a bad port", async () => {
  await using server = task(["web", "--port", "http"]);
  assertEquals(await server.exit(), 1);
  assertMatch(server.text, /^Invalid port http\nUsage/);
});

ptyTest("in Chromium", async (test) => {
  using files = folder();
  await using server = await serve(files);
  const { chromium } = await loadPlaywright();
  await using browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ["--disable-gpu"],
  });
  const permissions = ["clipboard-read", "clipboard-write"];
  const { page, requests, errors, read, see } = await visit(browser, server.url, { permissions });

  await test.step("the tour shows", () => see(/ts-terminal[^]*Matcha +抹茶/));

  await test.step("a click turns the page", async () => {
    const { x, y, width, height } = await page.getByText("Editor").boundingBox();
    const label = await page.getByText("Editor").textContent();
    await page.mouse.click(
      x + width * (label.indexOf("Editor") + 3) / label.length,
      y + height / 2,
    );
    await see(/drinks\.ts/);
  });

  await test.step("keys are typed", async () => {
    await page.keyboard.type("bc");
    await page.keyboard.press("Home");
    await page.keyboard.type("a");
    await see(/17 abc/);
  });

  await test.step("Ctrl+V pastes, as one step to undo", async () => {
    await page.evaluate(() => navigator.clipboard.writeText("one two\n世界 "));
    await page.keyboard.press("Control+v");
    await see(/17 aone two.*\n.*18 世界 bc/);
    await page.keyboard.press("Control+z");
    await see(/17 abc/);
  });

  await test.step("the tour follows the window's size", async () => {
    const [before] = /\d+x\d+/.exec(await read());
    await page.setViewportSize({ width: 1200, height: 700 });
    await see(new RegExp(`TypeScript +(?!${before})\\d+x\\d+`));
    const rows = (await read()).split("\n");
    const [, width, height] = /(\d+)x(\d+)/.exec(rows[0]).map(Number);
    assertEquals({ width: rows[2].length, height: rows.length }, { width, height });
  });

  await test.step("the other pages show, the image in pixels", async () => {
    await page.keyboard.press("Escape");
    await see(/q quit/);
    for (const shown of [/search with/, /Requests/, /Painted/]) {
      await page.keyboard.press("ArrowRight");
      await see(shown);
    }
    await page.locator("canvas.xterm-image-layer").waitFor({ state: "attached" });
  });

  await test.step("q ends it, and a key starts it again", async () => {
    await page.keyboard.press("q");
    await see(/^The tour has ended/);
    const loaded = page.waitForEvent("load");
    await page.keyboard.press("x");
    await loaded;
    await see(/Espresso/);
  });

  await test.step("it asked for its own files alone, and nothing went wrong", () => {
    const own = ["", "main.js", "xterm.css"].map((name) => server.url + name);
    assertEquals([...new Set(requests)].sort(), own);
    assertEquals(errors, []);
  });

  const asFile = pathToFileURL(files.path("index.html")).href;
  await test.step("it runs with no server, and is light where the system is", async () => {
    const { page, see } = await visit(browser, asFile, { colorScheme: "light" });
    await see(/Espresso/);
    const ink = await page.locator(".xterm-rows").evaluate((rows) => getComputedStyle(rows).color);
    assertEquals(ink, "rgb(36, 41, 47)");
  });

  await test.step("files, commands and the process's terminal fail clearly", async () => {
    const entry = files.write(
      "needs.js",
      `import { Terminal, TextView } from "${MOD}";
      const view = new TextView({});
      const attempts = [view.load("a"), view.save("a"), view.run(["ls"]), Terminal.open()];
      globalThis.messages = Promise.all(attempts.map((it) => it.catch((error) => error.message)));`,
    );
    const flags = ["--no-config", "--platform=browser", "--format=iife"];
    const { stdout } = await piped([Deno.execPath(), "bundle", ...flags, entry]);
    const page = await browser.newPage();
    await page.addScriptTag({ content: stdout });
    const messages = await page.evaluate(() => globalThis.messages);
    assertEquals(messages.length, 4);
    for (const message of messages) assert(/^Cannot .*Deno, Node/.test(message), message);
  });
}, CHROMIUM !== undefined);
