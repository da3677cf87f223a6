// Bundles the tour into static files, and serves them on loopback.

import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ROOT, runDeno } from "./tools.ts";

const HOST = "127.0.0.1";
const USAGE = "Usage: deno task web [--port PORT] [--output FOLDER] [--build]";
const TYPES = { "index.html": "text/html", "main.js": "text/javascript", "xterm.css": "text/css" };

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

function readOptions() {
  try {
    const { values } = parseArgs({
      args: Deno.args,
      options: { port: { type: "string" }, output: { type: "string" }, build: { type: "boolean" } },
    });
    const { port = "0", output = fileURLToPath(new URL("dist/web", ROOT)), build } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`Invalid port ${port}`);
    return { port: Number(port), folder: resolve(output), onlyBuilds: build };
  } catch (error) {
    fail(`${(error as Error).message}\n${USAGE}`);
  }
}

async function build(folder: string): Promise<void> {
  await Deno.mkdir(folder, { recursive: true });
  // A plain script, unlike a module, also runs in a page that is opened as a file.
  const flags = ["--quiet", "--platform=browser", "--format=iife", "--minify"];
  await runDeno("bundle", ...flags, "--output", join(folder, "main.js"), "examples/web/main.ts");
  await runDeno(
    "bundle",
    "--quiet",
    "--output",
    join(folder, "xterm.css"),
    "npm:@xterm/xterm@6.0.0/css/xterm.css",
  );
  await Deno.copyFile(new URL("examples/web/index.html", ROOT), join(folder, "index.html"));
}

/** Serves the files that were built, and no others. */
function serve(folder: string, port: number): void {
  const files = new Map(
    Object.entries(TYPES).map(([name, type]) => {
      return [`/${name}`, { type, bytes: Deno.readFileSync(join(folder, name)) }];
    }),
  );
  const onListen = (address: Deno.NetAddr) => {
    console.log(`Serving the tour until Ctrl+C, at http://${HOST}:${address.port}/`);
  };
  Deno.serve({ hostname: HOST, port, onListen }, (request) => {
    const { pathname } = new URL(request.url);
    const file = files.get(pathname === "/" ? "/index.html" : pathname);
    if (!file) return new Response("Not found", { status: 404 });
    const headers = { "content-type": `${file.type}; charset=utf-8`, "cache-control": "no-cache" };
    return new Response(file.bytes, { headers });
  });
}

const { port, folder, onlyBuilds } = readOptions();
await build(folder).catch((error) => fail(`Cannot build into ${folder}: ${error.message}`));
console.log(`The static files are in ${folder}`);
try {
  if (!onlyBuilds) serve(folder, port);
} catch (error) {
  fail(`Cannot listen on ${HOST}:${port}: ${(error as Error).message}`);
}
