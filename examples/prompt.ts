// A project set-up wizard. It writes nothing, and takes its answers from a pipe too.

import { multiSelect, readLine, readNumber, readPassword, readYesNo, select } from "../prompt.ts";

/** A prompt gives null when it is cancelled. */
function answered<T>(answer: T | null): T {
  if (answer !== null) return answer;
  console.error("Cancelled.");
  Deno.exit(1);
}

const name = answered(
  await readLine("Project name: ", {
    default: "my-app",
    validate: (name) => /^[a-z][a-z0-9-]*$/.test(name) || "Use lower-case letters, digits and -",
  }),
);
const template = answered(
  await select("Template:", [
    { label: "Library", value: "lib", hint: "a module and its tests" },
    { label: "Command", value: "cli", hint: "compiles to one binary" },
    { label: "Server", value: "server" },
    { label: "Mobile app", value: "mobile", hint: "not available", disabled: true },
  ]),
);
const tools = answered(
  await multiSelect("Tools:", ["fmt", "lint", "test", "bench"], { default: ["fmt", "test"] }),
);
const port = answered(
  await readNumber("Port: ", { default: 8000, integer: true, min: 1, max: 65535 }),
);
const token = answered(await readPassword("Deploy token (optional): "));

if (answered(await readYesNo("Print the settings?", { default: true }))) {
  console.log(JSON.stringify({ name, template, tools, port, hasToken: token !== "" }));
}
