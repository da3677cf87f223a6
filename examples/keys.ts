// Shows every event that the terminal reports. With --releases, repeats and releases too.

import { Terminal, toAnsi } from "../base.ts";
import type { TerminalEvent } from "../input.ts";

function describe(event: TerminalEvent): string {
  switch (event.type) {
    case "key":
      return event.action === "press" ? event.name : `${event.name} (${event.action})`;
    case "mouse": {
      const held = (["ctrl", "alt", "shift"] as const).filter((modifier) => event[modifier]);
      const clicks = event.clicks > 1 ? `, click ${event.clicks}` : "";
      const button = [...held, event.button].join("+");
      return `${button} ${event.action} at ${event.x},${event.y}${clicks}`;
    }
    case "paste":
      return `${event.text.length} characters: ${JSON.stringify(event.text.slice(0, 40))}`;
    case "focus":
      return event.focused ? "gained" : "lost";
    case "resize":
      return `${event.width}x${event.height}`;
    default:
      return "";
  }
}

await using terminal = await Terminal.open({
  signalKeys: false,
  mouse: true,
  focus: true,
  keyboard: Deno.args.includes("--releases") ? "releases" : "enhanced",
});
terminal.write("Type, click, paste or resize. Ctrl+C quits.\r\n");
for await (const event of terminal.events()) {
  terminal.write(`${toAnsi(event.type.padEnd(7), { dim: true })}${toAnsi(describe(event))}\r\n`);
  if (event.type === "key" && event.name === "ctrl+c") break;
}
