import { TextView } from "../../mod.ts";
import { encode, sleep } from "../support/emulator.ts";

export const bare = (options) => new TextView({ border: false, scrollBar: "none", ...options });

/** A view's lines with no styles. */
export const texts = (view) =>
  view.lines.map((line) => [line].flat().map((part) => part.text ?? part).join(""));

/** A command that runs some source. */
export const script = (
  source,
  ...args
) => [Deno.execPath(), "eval", "--no-config", source, ...args];

/** A stream that a view reads. `write` resolves once the view has taken the text. */
export function pipeTo(view, options) {
  let controller;
  const done = view.read(new ReadableStream({ start: (given) => controller = given }), options);
  return {
    done,
    write(text) {
      controller.enqueue(encode(text));
      return sleep(0);
    },
    end() {
      controller.close();
      return done;
    },
  };
}
