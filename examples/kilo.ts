// A small text editor, after Salvatore Sanfilippo's kilo.
//
//   deno run --allow-read --allow-write examples/kilo.ts [FILE]

import { Terminal } from "../base.ts";
import { Document } from "./kilo/document.ts";
import { Editor } from "./kilo/editor.ts";

try {
  if (Deno.args.length > 1) throw new Error("Usage: kilo [FILE]");
  const document = await Document.open(Deno.args[0]);
  await using terminal = await Terminal.open({ fullscreen: true, signalKeys: false });
  await new Editor(terminal, document).run();
} catch (error) {
  console.error(`kilo: ${(error as Error).message}`);
  Deno.exitCode = 1;
}
