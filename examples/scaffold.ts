// Scaffolds a project: a wizard, tasks side by side, and a summary. The answers can be piped in:
//
//   printf 'demo\nServer\n8080\nTests, Docker\nMIT\n\nyes\n' | deno run -RW examples/scaffold.ts

import { InterruptError, InvalidAnswerError, Progress, Wizard } from "../prompt.ts";
import { renderText, Table } from "../window.ts";

interface File {
  readonly path: string;
  readonly text: string;
}

function checkName(name: string): string | true {
  return /^[a-z][a-z0-9-]*$/.test(name) || "Use lower-case letters, digits and hyphens";
}

function checkFolder(folder: string): string | true {
  try {
    return Deno.readDirSync(folder).next().done || `${folder} is not empty`;
  } catch (error) {
    return error instanceof Deno.errors.NotFound || (error as Error).message;
  }
}

const wizard = new Wizard("Create a project")
  .step("name", (ask) => ask.readLine("Name", { default: "my-app", validate: checkName }))
  .step("kind", (ask) =>
    ask.select("What is it?", [
      { label: "Library", value: "library", hint: "a module for others to import" },
      { label: "Server", value: "server", hint: "answers HTTP requests" },
    ]))
  .step("port", (ask, { kind }) => {
    if (kind !== "server") return undefined;
    return ask.readNumber("Port", { default: 8000, integer: true, min: 1, max: 65535 });
  })
  .step("extras", (ask) =>
    ask.multiSelect("Extras", [
      { group: "Quality", choices: ["Tests", "Benchmark"] },
      { group: "Shipping", choices: ["Docker", "Changelog"] },
    ], { default: ["Tests"] }))
  .step("licence", (ask) => ask.select("Licence", ["MIT", "Apache-2.0", "UNLICENSED"]))
  .step("folder", (ask, { name }) => {
    return ask.readPath("Folder", { default: name, kind: "directory", validate: checkFolder });
  })
  .note("Plan", ({ name, kind, extras, folder }) => {
    return `The ${kind} ${name} goes in ${folder}\nExtras: ${extras.join(", ") || "none"}`;
  })
  .step("agreed", (ask) => ask.readYesNo("Create it?", { default: true }));

const answers = await wizard.run({
  closing: ({ agreed, name }) => agreed ? `Creating ${name}` : "Nothing was written",
  cancelled: "Cancelled: nothing was written",
  ctrlC: "throw", // so that Ctrl+C gets that line too
}).catch((error) => {
  if (error instanceof InterruptError) Deno.exit(130);
  if (!(error instanceof InvalidAnswerError)) throw error;
  console.error(error.message);
  Deno.exit(2);
});
if (!answers?.agreed) Deno.exit(1);
const { name, kind, port, extras, licence, folder } = answers;

const greet = `export function greet(): string {\n  return "Hello from ${name}";\n}\n`;
const serve = `import { greet } from "./mod.ts";

Deno.serve({ port: ${port} }, () => new Response(greet()));
`;
const test = `import { greet } from "./mod.ts";

Deno.test("it greets", () => {
  if (!greet().startsWith("Hello")) throw new Error("It does not");
});
`;
const bench = `import { greet } from "./mod.ts";

Deno.bench("greet", () => {
  greet();
});
`;
const entry = kind === "server" ? "main.ts" : "mod.ts";
const dockerfile = `FROM denoland/deno\nCOPY . .\nCMD ["run", "--allow-net", "${entry}"]\n`;
const config = { name: `@me/${name}`, version: "0.1.0", license: licence, exports: "./mod.ts" };

const extraFiles: Record<string, File> = {
  Tests: { path: "mod_test.ts", text: test },
  Benchmark: { path: "mod_bench.ts", text: bench },
  Docker: { path: "Dockerfile", text: dockerfile },
  Changelog: { path: "CHANGELOG.md", text: "# Changes\n\n## 0.1.0\n" },
};

const tasks: Record<string, File[]> = {
  Settings: [
    { path: "deno.json", text: `${JSON.stringify(config, null, 2)}\n` },
    { path: "README.md", text: `# ${name}\n` },
  ],
  Sources: [{ path: "mod.ts", text: greet }],
};
if (kind === "server") tasks.Sources.push({ path: "main.ts", text: serve });
if (extras.length > 0) tasks.Extras = extras.map((extra) => extraFiles[extra]);

async function write(task: string, files: File[]): Promise<void> {
  for (const { path, text } of new Progress(task).track(files)) {
    await Deno.writeTextFile(`${folder}/${path}`, text, { createNew: true });
    await new Promise((done) => setTimeout(done, 200)); // so that the bars can be seen
  }
}

console.log();
await Deno.mkdir(folder, { recursive: true });
await Promise.all(Object.entries(tasks).map(([task, files]) => write(task, files)));

const written = Object.entries(tasks).flatMap(([task, files]) => {
  return files.map((file) => ({ task, ...file }));
});
const summary = new Table({
  border: true,
  title: folder,
  rows: written,
  columns: [
    { title: "File", cell: ({ path }) => path },
    { title: "Part", cell: ({ task }) => task },
    { title: "Lines", cell: ({ text }) => `${text.split("\n").length - 1}`, align: "right" },
  ],
});
console.log(`\n${renderText(summary)}`);
