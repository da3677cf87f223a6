// What terminals reply to the probe, and a stand-in that replies so.

import { Terminal } from "../../mod.ts";
import { encode, sleep } from "../support/emulator.ts";

const attributes = (primary, secondary) => ({
  ...(secondary && { "\x1b[>c": `\x1b[>${secondary}c` }),
  "\x1b[c": `\x1b[?${primary}c`,
});

/** Recorded from each terminal, but for the last four, which are from their sources or reports. */
export const TERMINALS = {
  "Alacritty": attributes("6", "0;1700;1"),
  "GNU screen": attributes("1;2", "83;40900;0"),
  "kitty": {
    "\x1b[?2026$p": "\x1b[?2026;2$y",
    "\x1b[?u": "\x1b[?0u",
    "\x1b[>0q": "\x1bP>|kitty(0.26.5)\x1b\\",
    "\x1b[16t": "\x1b[6;20;9t",
    "\x1b_Gi=31": "\x1b_Gi=31;OK\x1b\\",
    ...attributes("62;", "1;4000;26"),
  },
  "mosh": attributes("62", "1;10;0"),
  "PuTTY": attributes("6", "0;136;0"),
  "tmux": { "\x1b[>0q": "\x1bP>|tmux 3.3a\x1b\\", ...attributes("1;2", "84;0;0") },
  "VTE": {
    "\x1b[14t": "\x1b[4;552;800t",
    "\x1b[18t": "\x1b[8;24;80t",
    ...attributes("65;1;9", "65;7006;1"),
  },
  "xterm": {
    "\x1b[>0q": "\x1bP>|XTerm(379)\x1b\\",
    "\x1bP$qm": "\x1bP1$r0;30;48:2::1:2:3m\x1b\\",
    ...attributes("64;1;2;6;9;15;16;17;18;21;22;28", "41;379;0"),
  },
  "Apple": attributes("1;2", "1;95;0"),
  "JetBrains": attributes("6", "0;10;0"),
  "older JetBrains": { "\x1b[>c": "\x1b[?6c", ...attributes("6") },
  "Linux": attributes("6"),
};

/** Opens a terminal whose other end gives these replies, each to the question that it is under. */
export async function impersonate(replies, options) {
  const sent = [];
  let keyboard;
  const input = new ReadableStream({
    start(controller) {
      keyboard = controller;
    },
  });
  const output = {
    writeSync(bytes) {
      const text = new TextDecoder().decode(bytes);
      sent.push(text);
      for (const [question, reply] of Object.entries(replies)) {
        if (text.includes(question)) keyboard.enqueue(encode(reply));
      }
      return bytes.length;
    },
  };
  const terminal = await Terminal.open({ input, output, ...options });
  await sleep(0); // on a loaded machine, opening may give up before the replies have been read
  return { terminal, sent };
}
