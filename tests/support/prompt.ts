// Prompts, driven by bytes and watched through an emulator.

import { readLine } from "../../mod.ts";
import { connect, sleep } from "./emulator.ts";

export const [UP, DOWN, RIGHT, LEFT] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"];
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

/** Starts a prompt on an emulator. `keys` types, and waits until that has been handled. */
export async function start(prompt, size = {}) {
  const link = await connect(size);
  const answer = prompt({ terminal: link.terminal });
  function keys(text) {
    link.type(text);
    return sleep(0);
  }
  await sleep(0);
  return { ...link, answer, keys, screen: link.emulator };
}

/** What `readLine` answers to these bytes, followed by the end of the input. */
export async function typed(keys, options = {}) {
  await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
  prompt.type(keys);
  prompt.keyboard.close();
  return await prompt.answer;
}
