// A menu made of escape sequences alone, with no window code.

import { clearScreen, cursorOff, moveCursor, Terminal, toAnsi } from "../base.ts";

const items = ["Espresso", "Flat white", "Matcha 抹茶", "Water"];

async function choose(): Promise<string | undefined> {
  await using terminal = await Terminal.open({ fullscreen: true });
  let current = 0;
  while (true) {
    const rows = items.map((item, index) =>
      moveCursor(2, 3 + index) + toAnsi(` ${item} `, { reverse: index === current })
    );
    const help = toAnsi("Up and Down move, Enter chooses, q quits", { dim: true });
    terminal.write(cursorOff() + clearScreen() + moveCursor(2, 1) + help + rows.join(""));

    const event = await terminal.readEvent();
    if (event.type !== "key") continue; // after a resize, just draw again
    if (event.name === "up") current = Math.max(0, current - 1);
    if (event.name === "down") current = Math.min(items.length - 1, current + 1);
    if (event.name === "enter") return items[current];
    if (event.name === "q" || event.name === "escape") return undefined;
  }
}

console.log(`You chose ${await choose() ?? "nothing"}.`);
