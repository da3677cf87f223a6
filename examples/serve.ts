// A screen for each TCP client, on loopback only.
//
//   deno run --allow-net=127.0.0.1 examples/serve.ts [PORT]
//   socat -,rawer tcp:127.0.0.1:2323       (or: stty raw -echo; nc 127.0.0.1 2323; stty sane)

import { List, Screen, StatusLine, Terminal } from "../mod.ts";

const drinks = ["Espresso", "Flat white", "Matcha", "Water"];
const votes = drinks.map(() => 0);
/** For each client, what brings its screen up to date. */
const clients = new Set<() => void>();
const updateAll = (): void => clients.forEach((update) => update());

async function serve(connection: Deno.Conn): Promise<void> {
  const terminal = await Terminal.open({ input: connection, output: connection, fullscreen: true });
  const screen = new Screen(terminal);
  const status = screen.add(new StatusLine({ text: "Enter votes, q leaves" }));
  const list = screen.add(
    new List({
      title: "Favourite drink",
      items: drinks,
      width: 30,
      onSubmit(index): void {
        votes[index]++;
        updateAll();
      },
    }),
  );
  const update = (): void => {
    list.set({ items: drinks.map((label, index) => ({ label, hint: `${votes[index]} votes` })) });
    status.set({ right: `${clients.size} connected` });
  };
  clients.add(update);
  updateAll();
  try {
    await screen.loop({ keys: { q: () => screen.quit() } });
  } finally {
    clients.delete(update);
    updateAll();
    await terminal.close();
    connection.close();
  }
}

const listener = Deno.listen({ hostname: "127.0.0.1", port: Number(Deno.args[0] ?? 2323) });
console.log(`Listening on 127.0.0.1:${listener.addr.port}`);
for await (const connection of listener) serve(connection).catch(console.error);
