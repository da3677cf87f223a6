// The same menu in a window. Draw everything each time: only what changed is sent.

import { align, Screen, Terminal } from "../mod.ts";

const items = ["Espresso", "Flat white", "Matcha 抹茶", "Water"];

function draw(screen: Screen, current: number): void {
  screen.clear();
  screen.print(2, 1, "Up and Down move, Enter chooses, q quits", { dim: true });
  const width = 24;
  const height = items.length + 2;
  const menu = screen.view({
    x: Math.floor((screen.width - width) / 2),
    y: Math.floor((screen.height - height) / 2),
    width,
    height,
  });
  menu.border({ line: "rounded" });
  menu.print(2, 0, " Drinks ", { bold: true });
  items.forEach((item, index) => {
    menu.print(1, 1 + index, align(` ${item}`, width - 2), { reverse: index === current });
  });
  screen.refresh();
}

async function choose(): Promise<string | undefined> {
  await using terminal = await Terminal.open({ fullscreen: true });
  const screen = new Screen(terminal);
  let current = 0;
  draw(screen, current);
  for await (const event of terminal.events()) {
    const key = event.type === "key" ? event.name : "";
    if (key === "enter") return items[current];
    if (key === "q" || key === "escape") break;
    if (key === "up") current = (current + items.length - 1) % items.length;
    if (key === "down") current = (current + 1) % items.length;
    draw(screen, current);
  }
}

console.log(`You chose ${await choose() ?? "nothing"}.`);
