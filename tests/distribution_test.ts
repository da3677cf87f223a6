// Every way of using the library, from outside the checkout.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { Buffer } from "node:buffer";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { until } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import {
  canRaise,
  denoRun,
  environment,
  isLinux,
  piped,
  Pty,
  ptyTest,
  quote,
  ROOT,
  shell,
} from "./support/pty.ts";

const DENO = Deno.execPath();
/** Set by CI: these tests download other runtimes from npm. */
const allRuntimes = Deno.env.has("ALL_RUNTIMES");
const canPack = (await piped([DENO, "help"])).stdout.includes(" pack ");

/** Runs a command that must succeed, with the whole environment, since it may use the network. */
async function must(command, cwd = ROOT, env = {}) {
  const { code, stdout, stderr } = await piped(command, {
    cwd,
    env: { ...Deno.env.toObject(), ...env },
  });
  assert(code === 0, `${command.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Edits a file with some build of kilo. */
async function tryKilo(command, files) {
  await using pty = new Pty([...command, files.write("note.txt", "b\n")], {
    cwd: files.root,
    env: { PATH: `${join(DENO, "..")}:${environment().PATH}` },
  });
  await pty.see("Ctrl+S");
  pty.type("a\x13\x11");
  await pty.restored();
  assertEquals(files.read("note.txt"), "ab\n");
}

/** Serves the checkout as static files, and lists the paths that were asked for. */
function serveCheckout() {
  const requested = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname } = new URL(request.url);
    requested.push(pathname);
    const headers = { "content-type": "application/typescript" };
    return new Response(await Deno.readFile(join(ROOT, pathname)), { headers });
  });
  const host = `127.0.0.1:${server.addr.port}`;
  return { host, requested, [Symbol.asyncDispose]: () => server.shutdown() };
}

/** A program on the two opt-in modules, and what it prints. `from` names a module. */
const optIn = (from) => `
import { Markdown, highlight } from "${from("markdown")}";
import { Sparkline } from "${from("graphics")}";
import { renderText } from "${from("window")}";
const markdown = new Markdown({ text: "1. **tea** &amp; www.a.example" });
markdown.end();
console.log(renderText(markdown));
console.log(highlight("let a", "ts")[0].text);
console.log(renderText(new Sparkline({ values: [0, 8] })).at(-1));`;
const OPT_IN_OUTPUT = { code: 0, stdout: "1. tea & www.a.example\nlet\n█\n", stderr: "" };

Deno.test("markdown.ts and graphics.ts work by URL, with no permission but the import", async () => {
  using files = folder();
  await using server = serveCheckout();
  const script = files.write("main.ts", optIn((name) => `http://${server.host}/${name}.ts`));
  const flags = ["--no-config", "--no-prompt", "--quiet", `--allow-import=${server.host}`];
  // The whole environment, since the dependencies may have to be downloaded. An earlier run may
  // have had the same port, so the server's files are loaded anew.
  const command = [DENO, "run", ...flags, `--reload=http://${server.host}`, script];
  const env = { ...Deno.env.toObject(), FORCE_COLOR: "" };
  assertEquals(await piped(command, { cwd: files.root, env }), OPT_IN_OUTPUT);
});

/** A program that uses what prompts load only on demand, and prints `"ada" 0`. */
const onDemand = (prompt) => `
import { Progress, PromptHistory, Wizard } from "${prompt}";
const history = await PromptHistory.open("history");
const answers = await new Wizard("Hello").step("name", (ask) => ask.readLine("Name", { history })).run();
console.log(JSON.stringify(answers.name), String(await new Progress("Run").runCommand(["true"])));`;

async function answerOnDemand(files, ...args) {
  const permissions = ["--allow-read=.", "--allow-write=.", "--allow-run=true"];
  const env = { DENO_DIR: files.path("cache"), PATH: environment().PATH };
  await using pty = new Pty(denoRun(...permissions, ...args), { cwd: files.root, env });
  await pty.see("Name");
  pty.type("ada\r");
  await pty.see('"ada" 0');
  assert(files.read("history").includes("ada"));
}

ptyTest("what prompts load on demand needs no further permission by URL", async () => {
  using files = folder();
  await using server = serveCheckout();
  const script = files.write("main.ts", onDemand(`http://${server.host}/prompt.ts`));
  await answerOnDemand(files, `--allow-import=${server.host}`, script);
});

ptyTest("what prompts load on demand is in a bundle", async () => {
  using files = folder();
  const script = files.write("main.ts", onDemand(join(ROOT, "prompt.ts")));
  await must([DENO, "bundle", "--no-config", "--output", files.path("bundle.js"), script]);
  await answerOnDemand(files, "bundle.js");
});

Deno.test("mod.ts loads neither of the opt-in modules, and no package", async () => {
  using files = folder();
  await using server = serveCheckout();
  const script = files.write("main.ts", `import "http://${server.host}/mod.ts";`);
  const command = denoRun("--no-npm", `--allow-import=${server.host}`, script);
  const options = { cwd: files.root, env: { DENO_DIR: files.path("cache") } };
  assertEquals(await piped(command, options), { code: 0, stdout: "", stderr: "" });
  assert(server.requested.includes("/window.ts"));
  assertEquals(server.requested.filter((path) => /markdown|graphics/.test(path)), []);
});

ptyTest("imported by URL, with no configuration and no permission but the import", async () => {
  using files = folder();
  await using server = serveCheckout();
  const { host } = server;
  const options = { cwd: files.root, env: { DENO_DIR: files.path("cache") } };
  for (
    const [module, name] of Object.entries({
      mod: "Screen",
      base: "Terminal",
      input: "InputDecoder",
      window: "List",
      prompt: "readLine",
      version: "VERSION",
    })
  ) {
    const script = files.write(
      "main.ts",
      `import { ${name} } from "http://${host}/${module}.ts"; console.log(String(Boolean(${name})));`,
    );
    assertEquals(await piped(denoRun(`--allow-import=${host}`, script), options), {
      code: 0,
      stdout: "true\n",
      stderr: "",
    });
  }
  await using pty = new Pty(denoRun(`http://${host}/examples/menu.ts`), options);
  await pty.see("Espresso");
  pty.type("\r");
  await pty.restored();
  assertEquals(pty.rows, ["You chose Espresso."]);
});

ptyTest("cloned, then imported by path or import map, and kilo installed from it", async () => {
  using files = folder();
  // The working tree, and not the last commit, is what is under test.
  for (const { name } of Deno.readDirSync(ROOT)) {
    if (/\.(ts|json)$|^(private|examples)$/.test(name)) {
      cpSync(join(ROOT, name), files.path(`origin/${name}`), { recursive: true });
    }
  }
  await must(
    shell(
      "git init -q && git add . && git -c user.name=a -c user.email=a@example.com commit -qm all",
    ),
    files.path("origin"),
  );
  await must(["git", "clone", "-q", `file://${files.path("origin")}`, "clone"], files.root);
  files.write("deno.json", JSON.stringify({ imports: { "ts-terminal/": "./clone/" } }));
  for (const prefix of ["./clone/", "ts-terminal/"]) {
    const script = files.write(
      "main.ts",
      `import { truncate } from "${prefix}base.ts"; console.log(truncate("世界", 3));`,
    );
    assertEquals(await must([DENO, "run", "--no-prompt", script], files.root), "世…\n");
  }
  await must([
    DENO,
    "install",
    "-g",
    "--root",
    files.root,
    "--allow-read",
    "--allow-write",
    "examples/kilo.ts",
  ], files.path("clone"));
  await tryKilo([files.path("bin/kilo")], files);
});

const APP =
  `import { List, Progress, PromptHistory, readLine, Screen, Terminal, TextView } from "@ts-terminal/ts-terminal";
const terminal = await Terminal.open({ fullscreen: true, mouse: true });
const screen = new Screen(terminal);
const view = new TextView({ y: 0, height: 3 });
await screen.add(view).run(["echo", "ran"]);
screen.layout = ({ width }) => screen.print(0, 4, "width " + width);
const index = await screen.run(new List({ items: ["tea", "世界", "child"], keys: { "!": () => void setTimeout(() => { throw new Error("bo" + "om"); }) } }));
if (index === 2) await terminal.suspend(() => new Promise((done) => process.getBuiltinModule("child_process").spawn("sh", ["-c", "echo child; read a </dev/tty; echo read $a >child"], { stdio: "inherit" }).on("exit", done)));
await terminal.close();
new Progress("work").done();
console.log(index + " " + await readLine("Name: ", { history: await PromptHistory.open("history") }));`;

const runtime = (name, program) => async () => [
  (await must(["npx", "-y", `--package=${name}`, "-c", `command -v ${program}`])).trim(),
];
const RUNTIMES = {
  "Deno": () => [DENO, "run", "--no-prompt", "-A"],
  "Node 20": runtime("node@20.16.0", "node"),
  "Node 24": runtime("node@24.21.0", "node"),
  "Bun": runtime("bun@1.5.0", "bun"),
};

async function installPackage(files) {
  await must([DENO, "task", "pack", "--output", files.path("package.tgz")]);
  files.write("package.json", '{ "type": "module" }');
  await must(["npm", "install", "./package.tgz"], files.root);
}

for (const [name, find] of Object.entries(RUNTIMES)) {
  const isTried = canPack && (allRuntimes || name === "Deno");

  ptyTest(`the npm package's opt-in modules run with no permission under ${name}`, async () => {
    using files = folder();
    await installPackage(files);
    const script = files.write("app.js", optIn((module) => `@ts-terminal/ts-terminal/${module}`));
    const command = (await find()).filter((word) => word !== "-A");
    assertEquals(await piped([...command, script], { cwd: files.root }), OPT_IN_OUTPUT);
  }, isTried);

  ptyTest(`the npm package runs, and gives the terminal back, under ${name}`, async () => {
    using files = folder();
    await installPackage(files);
    const command = [...await find(), files.write("app.js", APP)];
    const start = async (line = command) => {
      const pty = new Pty(line, { cwd: files.root });
      await pty.see(/ran[^]*世界/);
      return pty;
    };
    await using pty = await start();
    pty.resize(60, 20);
    await pty.see("width 60");
    pty.type("G\r");
    await until(() => pty.text === "child", () => pty.text);
    pty.type("abc\r");
    await pty.see("Name:");
    pty.type("é\r");
    await pty.restored();
    assertEquals([pty.rows.slice(2), files.read("child")], [
      ["✓ work", "Name: é", "2 é"],
      "read abc\n",
    ]);
    assertMatch(files.read("history"), /"text":"é"/);

    const endings = [
      [(pty) => pty.type("\x03"), 130],
      [(pty) => pty.child.kill("SIGTERM"), 143],
      [(pty) => pty.type("!"), 1],
    ];
    for (const [end, status] of endings) {
      await using ended = await start();
      end(ended);
      await ended.restored(status);
      assertEquals(ended.history.join("").includes("boom"), status === 1);
    }
    await using fed = await start(shell(`echo piped | ${quote(command)}`));
    fed.type("G\r");
    await until(() => fed.text === "child", () => fed.text);
    fed.type("def\r");
    await fed.restored();
    assertEquals([fed.rows.at(-1), files.read("child")], ["2 piped", "read def\n"]);

    const typed =
      `import { select } from "@ts-terminal/ts-terminal/prompt";\nconst wrong: number | null = await select("?", ["a"]);`;
    if (name === "Deno") {
      assertMatch(
        (await piped([DENO, "check", files.write("types.ts", typed)], { cwd: files.root })).stderr,
        /TS2322[^]*types\.ts.*2/,
      );
    }
  }, isTried);
}

Deno.test("deno publish would accept it", () =>
  must([DENO, "publish", "--dry-run", "--allow-dirty"]).then(() => {}));

/** With any Deno as its base, compiling embeds the modules, though the result does not run. */
async function embed(files, ...args) {
  const output = files.path("embedded");
  const flags = ["--target", Deno.build.target, "--output", output];
  await must([DENO, "task", "compile", ...args, ...flags], ROOT, { DENORT_BIN: DENO });
  return Buffer.from(Deno.readFileSync(output));
}

async function tryDemo(command, files) {
  await using pty = new Pty(command, { cwd: files.root });
  for (const [shown, key] of [["Espresso", "3"], ["search with", "4"], ["Requests", "q"]]) {
    await pty.see(shown);
    pty.type(key);
  }
  await pty.restored();
}

ptyTest("the demo embeds with the opt-in modules, and its bundle runs", async () => {
  using files = folder();
  const binary = await embed(files);
  for (const part of ["Painted by code", "class Markdown", "class Chart", "markdown-it"]) {
    assert(binary.includes(part), part);
  }
  await must([DENO, "bundle", "--output", files.path("demo.js"), "examples/demo.ts"]);
  await tryDemo(denoRun(files.path("demo.js")), files);
});

ptyTest("kilo's module graph embeds, and its bundle runs", async () => {
  using files = folder();
  assert((await embed(files, "kilo")).includes("kilo/editor.ts"));
  await must([DENO, "bundle", "--output", files.path("kilo.js"), "examples/kilo.ts"]);
  await tryKilo(denoRun("--allow-read", "--allow-write", files.path("kilo.js")), files);
});

async function canCompile() {
  using files = folder();
  const command = [
    DENO,
    "compile",
    "--no-config",
    "--output",
    files.path("empty"),
    files.write("empty.js", ""),
  ];
  return (await piped(command, { env: Deno.env.toObject() })).code === 0;
}

const compiles = Deno.env.has("REQUIRE_COMPILE") || await canCompile();

Deno.test("the demo compiles to one binary that runs", { ignore: !compiles }, async () => {
  using files = folder();
  const binary = files.path(Deno.build.os === "windows" ? "demo.exe" : "demo");
  await must([DENO, "task", "compile", "--output", binary]);
  assertMatch((await piped([binary])).stdout, /ts-terminal[^]*Espresso/);
  if (isLinux) await tryDemo([binary], files);
});

Deno.test("kilo compiles to one binary that runs", { ignore: !compiles }, async () => {
  using files = folder();
  const binary = files.path(Deno.build.os === "windows" ? "kilo.exe" : "kilo");
  await must([DENO, "task", "compile", "kilo", "--output", binary]);
  assertMatch((await piped([binary, files.root])).stderr, /is a directory/);
  if (isLinux) await tryKilo([binary], files);
});

ptyTest("the oldest Deno that the README names passes the tests", async () => {
  const [, version] = /Deno (\d+\.\d+\.\d+) or later/.exec(
    Deno.readTextFileSync(join(ROOT, "README.md")),
  );
  const [oldest] = await runtime(`deno@${version}`, "deno")();
  assertMatch(await must([oldest, "--version"]), new RegExp(`^deno ${version}`));
  // Unlike later versions, it does not read Node's settings for a network's own certificates.
  const env = { DENO_TLS_CA_STORE: "mozilla,system" };
  assertMatch(
    await must([oldest, "run", "-A", "scripts/run_tests.ts"], ROOT, env),
    /^[1-9]\d+ passed, 0 failed/m,
  );
}, allRuntimes && canRaise);
