// A tour: a list, a table, a form, a live log and a dialog. It needs no permissions.

import {
  Form,
  isTerminal,
  List,
  messageDialog,
  palette,
  Panel,
  ProgressBar,
  Screen,
  span,
  splitColumns,
  splitRows,
  StatusLine,
  type StyledText,
  Table,
  Terminal,
  TextView,
  yesNoDialog,
} from "../mod.ts";

type Drink = [name: string, origin: string, strength: number, price: number];
const menu: Record<string, Drink[]> = {
  Coffee: [
    ["Espresso", "Italy", 5, 2.4],
    ["Flat white", "Australia", 3, 3.6],
    ["Café au lait", "France", 2, 3.2],
    ["Cà phê sữa đá", "Vietnam", 5, 3.9],
    ["Türk kahvesi", "Türkiye", 4, 2.9],
    ["Cortado", "Spain", 3, 3],
  ],
  Tea: [["抹茶 Matcha", "Japan", 3, 4.2], ["乌龙 Oolong", "China", 2, 3.4], [
    "Masala chai",
    "India",
    2,
    3.1,
  ]],
  Cold: [["식혜 Sikhye", "Korea", 0, 3.5], ["Lemonade", "Egypt", 0, 2.8], [
    "Tereré",
    "Paraguay",
    3,
    3.3,
  ]],
};
const blue = { fg: palette(32) }, green = { fg: palette(35) }, amber = { fg: palette(172) };

const live = isTerminal("stdin") && isTerminal("stdout");
await using terminal = live
  ? await Terminal.open({ fullscreen: true, mouse: true, signalKeys: false })
  : Terminal.headless({ width: 80, height: 24 });
const screen = new Screen(terminal, {
  theme: terminal.capabilities.unicode ? { border: "rounded" } : {},
});

const header = screen.add(
  new Panel({
    text: [
      span(" ts-terminal ", { ...blue, reverse: true, bold: true }),
      "  Café, a tour of the widgets",
    ],
  }),
);
const kinds: List = screen.add(
  new List({
    title: "Menu",
    items: Object.entries(menu).map(([label, drinks]) => ({ label, hint: `${drinks.length}` })),
    afterEvent: () => table.set({ rows: Object.values(menu)[kinds.current] }),
    onSubmit: () => screen.focus = table,
  }),
);
const table = screen.add(
  new Table<Drink>({
    title: "Drinks",
    rows: menu.Coffee,
    columns: [
      { title: "Name", cell: ([name]) => name, width: "*" },
      { title: "Origin", cell: ([, origin]) => origin },
      {
        title: "Strength",
        cell: (
          [, , strength],
        ) => [span("●".repeat(strength), amber), span("·".repeat(5 - strength), { dim: true })],
        compare: (a, b) => a[2] - b[2],
      },
      { title: "Price", cell: ([, , , price]) => price.toFixed(2), align: "right" },
    ],
    onSubmit: () => screen.focus = form,
  }),
);
const form = screen.add(
  new Form({
    title: "Order",
    fields: [
      { name: "name", label: "Name", placeholder: "who is it for?", required: true },
      {
        name: "cups",
        label: "Cups",
        type: "number",
        value: 1,
        integer: true,
        min: 1,
        max: 9,
        required: true,
      },
      {
        name: "size",
        label: "Size",
        type: "choice",
        choices: ["small", "medium", "large"],
        value: "medium",
      },
      { name: "away", label: "To go", type: "checkbox", value: true },
    ],
    buttons: [{ label: "Place order" }],
    async onSubmit({ name, cups, size }): Promise<void> {
      const order = `${cups} × ${size} ${table.rows[table.current][0]} for ${name}`;
      if (await yesNoDialog(screen, `Order ${order}?`, { title: "Confirm" })) {
        note(span("order", blue), order);
      }
    },
    onCancel: () => screen.focus = kinds,
  }),
);
const log = screen.add(
  new TextView({ title: "Live log", maxLines: 1000, files: false, wrap: true }),
);
const brewing = screen.add(new ProgressBar({ label: " Brewing", total: 20 }));
const status = screen.add(new StatusLine({ background: {} }));

screen.layout = (area) => {
  const [top, upper, lower, bar] = splitRows(area, [1, "*", "*", 1, 1]);
  const parts = [top, ...splitColumns(upper, [18, "*"]), ...splitColumns(lower, ["*", "*"]), bar];
  [header, kinds, table, form, log, brewing].forEach((widget, index) => widget.set(parts[index]));
  const hints = screen.focus === form
    ? { Tab: "next", Space: "change", Enter: "order", Esc: "back", "Ctrl+C": "quit" }
    : { Tab: "focus", Enter: "choose", s: "sort", "?": "about", q: "quit" };
  status.set({
    text: Object.entries(hints).flatMap((
      [key, does],
    ) => [span(key, { ...blue, bold: true }), ` ${does}   `]),
  });
};

let ticks = 0;
function note(kind: StyledText, text: string): void {
  const time = `${9 + Math.floor(ticks / 240) % 12}:${String((ticks >> 2) % 60).padStart(2, "0")} `;
  log.append([span(time, { dim: true }), kind, ` ${text}`].flat());
}
function tick(): void {
  brewing.set({ value: ++ticks % 21 });
  const drinks = Object.values(menu).flat(), [name] = drinks[(ticks >> 3) * 5 % drinks.length];
  if (ticks % 4 === 0) note(ticks % 8 ? span("ready", green) : span("brew ", amber), name);
}
while (ticks < 34) tick();

if (live) {
  const timer = setInterval(tick, 250);
  const about =
    "Each box is a widget. Click it or Tab to it, scroll with the wheel, click a header " +
    "to sort, and drag this dialog by its title. The whole program is examples/demo.ts.";
  await screen.loop({
    keys: { q: () => screen.quit(), "?": () => messageDialog(screen, about, { title: "About" }) },
  });
  clearInterval(timer);
} else console.log(screen.snapshot().toString());
