// A text area as a code editor: highlighting, completion, undo and search.

import { highlight } from "../../markdown.ts";
import { align, columns, graphemes, Panel, rows, span, StatusLine, TextArea } from "../../mod.ts";
import { BLUE, GREY, type Page, type Stage } from "./page.ts";

const PROGRAM = `// A whole application. Change it as you like.
import { List, Screen, Terminal } from "./mod.ts";

await using terminal = await Terminal.open({
  fullscreen: true,
  mouse: true,
});

const screen = new Screen(terminal);
const items = ["Espresso", "Matcha", "Water"];
const list = new List({ title: "Drinks", items });

const index = await screen.run(list);
if (index !== null) {
  console.log(\`One \${items[index]}, coming up\`);
}
`;

const NAMES = [
  { text: "Table", description: "Rows in columns" },
  { text: "Tabs", description: "Pages under labels" },
  { text: "Terminal", description: "Keys in, text out" },
  { text: "TextArea", description: "This editor" },
  { text: "Transcript", description: "A growing record" },
  { text: "Tree", description: "Nodes that open" },
];

const TRICKS = [
  ["T Tab", "complete"],
  ["Alt+A", "select all"],
  ["Ctrl+X", "cut"],
  ["Ctrl+Y", "put back"],
  ["Ctrl+Z", "undo"],
  ["Alt+Z", "redo"],
  ["Alt+S", "find"],
];

function complete(before: string) {
  const [word] = /\w*$/.exec(before.slice(-40))!;
  return word === "" ? [] : NAMES.filter(({ text }) => text.startsWith(word));
}

export function editorPage({ screen, leave }: Stage): Page {
  const editor: TextArea = new TextArea({
    title: "drinks.ts",
    border: true,
    value: PROGRAM,
    lineNumbers: true,
    wrap: "none",
    maxLength: 100_000,
    highlight: (text) => highlight(text, "ts"),
    complete,
    keymap: { "ctrl+p": null },
    afterEvent: showPosition,
    onCancel: leave,
  });
  const position = new StatusLine({ background: { fg: GREY }, text: "TypeScript" });
  const tricks = new Panel({
    title: "Try",
    border: true,
    padding: 1,
    text: [
      ...TRICKS.flatMap(([keys, does]) => [span(align(keys, 8), { fg: BLUE }), `${does}\n`]),
      span("\nClick, drag and\npaste, too.", { fg: GREY }),
    ],
  });

  function showPosition(): void {
    const lines = editor.value.slice(0, editor.cursor).split("\n");
    const column = [...graphemes(lines.at(-1)!)].length + 1;
    position.set({ right: `line ${lines.length}, column ${column}` });
  }

  showPosition();
  return {
    label: "Editor",
    content: rows([columns([editor, [tricks, "fit"]]), [position, 1]]),
    keys: {
      enter: { run: () => screen.focus = editor, help: "edit", when: () => !editor.focused },
    },
    isTyping: () => editor.focused,
    resize: ({ width }) => tricks.set({ hidden: width < 80 }),
  };
}
