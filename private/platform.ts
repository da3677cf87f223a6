// The only door to the runtime. Nothing outside this file and ./platform/ names Deno or Node.

export { runCommand } from "./platform/command.ts";
export {
  type Guard,
  guardExits,
  interrupt,
  quit,
  signalsDelivered,
  stop,
} from "./platform/exits.ts";
export type { FileInfo } from "./platform/files.ts";
export { demand, environment, fileSystem, isWindows, paths, unref } from "./platform/runtime.ts";
export {
  consoleSize,
  type InputMode,
  isTerminal,
  type Keyboard,
  type Source,
  standardInput,
  type StandardStream,
  standardStream,
  terminalInput,
  watchSize,
  writeStandard,
} from "./platform/stdio.ts";
