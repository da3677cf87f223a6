// The only door to the runtime. Nothing outside this file and ./platform/ names Deno or Node.

export { runAttached, runCommand } from "./platform/command.ts";
export { type ConsoleCall, type HeldCall, interceptConsole } from "./platform/console.ts";
export {
  type Guard,
  guardExits,
  interrupt,
  quit,
  releaseSignals,
  signalsDelivered,
  stop,
} from "./platform/exits.ts";
export type { DirectoryEntry, FileInfo } from "./platform/files.ts";
export {
  cpuTime,
  forgetJobPlace,
  type JobPlace,
  jobPlace,
  lastReadTime,
  timesContinued,
} from "./platform/job.ts";
export {
  type InputMode,
  type Keyboard,
  standardInput,
  terminalInput,
} from "./platform/keyboard.ts";
export { pipeSource } from "./platform/pipe.ts";
export {
  demand,
  environment,
  fileSystem,
  hasProcess,
  isWindows,
  paths,
  unref,
} from "./platform/runtime.ts";
export type { Source } from "./platform/source.ts";
export {
  consoleSize,
  isTerminal,
  type StandardStream,
  standardStream,
  watchSize,
} from "./platform/stdio.ts";
export { standardWriter } from "./platform/write.ts";
export { countOtherWrites, seesWriters, watchWriters } from "./platform/writers.ts";
