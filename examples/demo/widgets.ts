// A café: a tree, a table, a form, progress bars, a dialog and a notice.

import { Sparkline } from "../../graphics.ts";
import {
  type Box,
  type Color,
  type Column,
  columns,
  Form,
  ProgressBar,
  rows,
  showNotice,
  span,
  StatusLine,
  Table,
  Tree,
  type TreeNode,
  yesNoDialog,
} from "../../mod.ts";
import { CUPS_SOLD, type Drink, DRINKS } from "./drinks.ts";
import { AMBER, GREEN, GREY, type Page, type Stage, VIOLET } from "./page.ts";

/** Each node's value is the start of the kinds that it stands for. */
function branch(label: string, kinds: string[]): TreeNode<string> {
  const children = kinds.map((kind) => ({ label: kind, value: `${label}/${kind}` }));
  return { label, value: label, open: true, children };
}

const MENU = [
  { label: "Everything", value: "" },
  branch("Hot", ["Coffee", "Tea"]),
  branch("Cold", ["Coffee", "Tea", "Soft"]),
];

/** The table's columns. The names at home need Unicode, and room. */
function drinkColumns(unicode: boolean, isWide: boolean): Column<Drink>[] {
  const [full, empty] = unicode ? "●·" : "*.";
  const name: Column<Drink> = { title: "Name", width: "*", cell: ({ name }) => name };
  const native: Column<Drink> = { title: "At home", width: "*", cell: ({ native }) => native };
  const origin: Column<Drink> = {
    title: "Origin",
    width: "16%",
    cell: ({ origin }) => span(origin, { fg: GREY }),
  };
  const strength: Column<Drink> = {
    title: "Strength",
    cell: ({ strength }) => [
      span(full.repeat(strength), { fg: AMBER }),
      span(empty.repeat(5 - strength), { fg: GREY }),
    ],
    compare: (a, b) => a.strength - b.strength,
  };
  const price: Column<Drink> = {
    title: "Price",
    align: "right",
    cell: ({ price }) => price.toFixed(2),
  };
  if (!isWide) return [name, strength, price];
  return unicode ? [name, native, origin, strength, price] : [name, origin, strength, price];
}

function stockBar(label: string, value: number, fg: Color, unicode: boolean): ProgressBar {
  const lines = unicode ? { filled: "━", empty: "─" } : {};
  return new ProgressBar({ label, value, total: 100, theme: { accent: { fg }, ...lines } });
}

export function widgetsPage({ screen, unicode, leave }: Stage): Page {
  const menu = new Tree({
    title: "Menu",
    nodes: MENU,
    onChange: (kind = "") => drinks.set({ rows: DRINKS.filter((it) => it.kind.startsWith(kind)) }),
    onSubmit: () => screen.focus = drinks,
    onCancel: leave,
  });
  const drinks: Table<Drink> = new Table({
    title: "Drinks",
    rows: DRINKS,
    columns: drinkColumns(unicode, true),
    keys: {
      s: { run: "s", help: "sort" },
      enter: { run: () => screen.focus = form, help: "order", when: () => !lower.options.hidden },
    },
    onCancel: leave,
  });
  const form = new Form({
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
      { name: "size", label: "Size", type: "choice", choices: ["small", "large"] },
      { name: "note", label: "Note", placeholder: "anything else?" },
      { name: "away", label: "To go", type: "checkbox", value: true },
    ],
    buttons: [{ label: "Place order" }],
    onSubmit: ({ name, cups, size }) => order(name, cups!, size),
    onCancel: leave,
  });

  const total = new StatusLine({
    text: span("Cups sold", { fg: GREY }),
    background: {},
    padding: 0,
  });
  const sales = new Sparkline({ values: CUPS_SOLD, min: 0, color: VIOLET });
  const beans = stockBar("Beans", 72, AMBER, unicode);
  const milk = stockBar("Milk", 45, GREEN, unicode);
  const today = rows([[total, 1], sales, [beans, 1], [milk, 1]], {
    title: "Today",
    border: true,
    padding: 1,
  });

  let dismissNotice: (() => void) | undefined;

  function showTotal(): void {
    const sold = sales.value.reduce((sum, cups) => sum + cups, 0);
    total.set({ right: span(`${sold}`, { bold: true }) });
  }

  async function order(name: string, cups: number, size: string): Promise<void> {
    const what = `${cups} ${size} ${drinks.rows[drinks.current].name} for ${name}`;
    if (!await yesNoDialog(screen, `Order ${what}?`, { title: "Confirm" })) return;
    sales.push(cups);
    for (const stock of [beans, milk]) stock.set({ value: Math.max(0, stock.value - 2 * cups) });
    showTotal();
    dismissNotice?.();
    dismissNotice = showNotice(screen, `Ordered ${what}`, { kind: "success" });
    screen.focus = drinks;
  }

  const lower: Box = columns([form, today]);
  showTotal();
  return {
    label: "Widgets",
    content: rows([columns([[menu, { size: "25%", min: 18 }], drinks]), [
      lower,
      { size: "38%", min: 9 },
    ]]),
    isTyping: () => form.focused,
    stop: () => dismissNotice?.(),
    resize({ width, height }) {
      lower.set({ hidden: height < 21 });
      drinks.set({ columns: drinkColumns(unicode, width >= 56) });
      menu.set({ hidden: width < 78 });
      today.set({ hidden: width < 60 });
    },
  };
}
