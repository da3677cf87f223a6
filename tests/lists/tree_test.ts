import { assertEquals, assertThrows } from "@std/assert";
import { renderText, Screen, Terminal, Tree } from "../../mod.ts";
import { app, keys, mouse } from "../support/app.ts";
import { BARE, shown, textWith } from "../support/lists.ts";
import { slowTest } from "../support/quick.ts";

const node = (label, children, open) => ({ label, value: label, children, open });
const files = (open) => [
  node("src", [node("lib", [node("a.ts"), node("b.ts")], open), node("main.ts")], open),
  node("README"),
];

/** Lets the promises that are settled run on. */
const settled = () => new Promise((resolve) => setTimeout(resolve));

Deno.test("a tree draws guides, and marks what is open", () => {
  assertEquals(shown(new Tree({ nodes: files(true), ...BARE }), 16, 6), [
    "› ▾ src",
    "  ├─ ▾ lib",
    "  │  ├─ a.ts",
    "  │  └─ b.ts",
    "  └─ main.ts",
    "    README",
  ]);
});

Deno.test("a tree's guides can be ASCII", () => {
  const terminal = Terminal.headless({ width: 16, height: 3 }, {
    capabilities: { unicode: false },
  });
  const screen = new Screen(terminal);
  screen.add(new Tree({ nodes: files(), ...BARE })).handle("right");
  assertEquals(screen.snapshot().toString(), "> - src\n  |- + lib\n  `- main.ts");
  terminal.close();
});

for (
  const [names, value] of Object.entries({
    "down": "README",
    "right down": "lib",
    "right right right right": "a.ts",
    "right right right right right left": "lib",
    "right right right left down": "main.ts",
    "right right left left down": "README",
    "space space down": "README",
    "right right right left left left right down down": "main.ts",
    "right right right up left right down down": "a.ts",
  })
) {
  Deno.test(`${names} in a tree leads to ${value}`, () => {
    const outcome = new Tree({ nodes: files() }).handle([...keys(names), "enter"]);
    assertEquals(outcome, { status: "submitted", value });
  });
}

Deno.test("an empty tree cannot be submitted", () => {
  assertEquals(new Tree({ nodes: [] }).handle(keys("right left space enter")).status, "open");
});

Deno.test("a click on a node's mark opens it, and one on its label does not", () => {
  const tree = new Tree({ nodes: files(), ...BARE });
  using test = app(16, 3, tree);
  tree.handle([mouse(2, 0), mouse(8, 1)]);
  assertEquals(test.rows(), ["  ▾ src", "› ├─ ▸ lib", "  └─ main.ts"]);
});

Deno.test("a double click opens a branch, and submits a leaf", () => {
  const tree = new Tree({ nodes: files(), ...BARE });
  const outcome = tree.handle([mouse(5, 0, "press", "left", 2), mouse(7, 2, "press", "left", 2)]);
  assertEquals(outcome, { status: "submitted", value: "main.ts" });
});

Deno.test("opening the last row in sight scrolls to its children", () => {
  const tree = new Tree({ nodes: [node("x"), node("y"), ...files()], ...BARE });
  using test = app(16, 3, tree);
  tree.handle(keys("down down right"));
  assertEquals(test.rows(), ["› ▾ src", "  ├─ ▸ lib", "  └─ main.ts"]);
});

Deno.test("children load once, when their node is first opened", async () => {
  const { promise, resolve } = Promise.withResolvers();
  let calls = 0;
  const load = () => {
    calls++;
    return promise;
  };
  const tree = new Tree({ nodes: [node("net", load), node("end")], ...BARE });
  using test = app(16, 3, tree);
  assertEquals([test.rows()[0], calls], ["› ▸ net", 0]);
  tree.handle(keys("right left right down"));
  assertEquals(test.rows(), ["  ▾ net", "  └─ loading…", "›   end"]);
  resolve([node("a")]);
  await settled();
  assertEquals([test.rows(), calls], [["  ▾ net", "  └─ a", "›   end"], 1]);
});

Deno.test("children that arrive after their node was closed wait there", async () => {
  const tree = new Tree({ nodes: [node("net", () => Promise.resolve([node("a")]))], ...BARE });
  tree.handle(keys("right left"));
  await settled();
  assertEquals(shown(tree, 16, 2), ["› ▸ net", ""]);
  tree.handle(keys("right right"));
  assertEquals(tree.value, "a");
});

for (
  const [how, [first, message]] of Object.entries({
    rejects: [() => Promise.reject(new Error("no\nroute")), "no route"],
    throws: [() => JSON.parse("null").x(), "Cannot read properties"],
    "gives no nodes": [() => Promise.resolve(7), "Invalid children 7"],
  })
) {
  Deno.test(`a loader that ${how} shows why, and Right tries again`, async () => {
    const attempts = [first, () => Promise.resolve([node("a")])];
    const tree = new Tree({ nodes: [node("net", () => attempts.shift()())], ...BARE });
    using test = app(70, 2, tree);
    tree.handle("right");
    await settled();
    assertEquals(test.rows()[1].slice(0, message.length + 7), `  └─ ✗ ${message}`);
    assertEquals(test.rows()[0], "› ▾ net  Right retries");
    tree.handle("right");
    await settled();
    assertEquals(test.rows()[1], "  └─ a");
  });
}

Deno.test("nodes that start open load only as they show", async () => {
  let calls = 0;
  const endless = () => {
    calls++;
    return Promise.resolve([node("more", endless, true)]);
  };
  new Tree({ nodes: [node("top", endless, true)] });
  await settled();
  assertEquals(calls > 1 && calls < 30, true);
});

Deno.test("a filter shows the matches inside their ancestors, open or not", () => {
  const tree = new Tree({ nodes: files(), filter: "B.", ...BARE });
  using test = app(16, 4, tree);
  assertEquals(test.rows(), ["  ▾ src", "  └─ ▾ lib", "›    └─ b.ts", ""]);
  assertEquals(textWith(test, 2, "underline"), "b.");
});

Deno.test("clearing a typed filter leaves the way open to the node that was found", () => {
  const tree = new Tree({ nodes: files(), filterable: true, ...BARE });
  tree.handle(keys("/ m a i n z escape"));
  assertEquals(shown(tree, 16, 4), ["  ▾ src", "  ├─ ▸ lib", "› └─ main.ts", "    README"]);
});

Deno.test("new nodes keep what is open, and the current node", () => {
  const tree = new Tree({ nodes: files(), ...BARE });
  tree.handle(keys("right right right end up up"));
  tree.set({ nodes: [node("new"), ...files()] });
  assertEquals([tree.value, shown(tree, 16, 7).at(-1)], ["b.ts", "    README"]);
});

Deno.test("a changed open overrules what the user did", () => {
  const tree = new Tree({ nodes: files(true), ...BARE });
  tree.value = "a.ts";
  tree.set({ nodes: files(false) });
  assertEquals(shown(tree, 16, 2), ["› ▸ src", "    README"]);
});

Deno.test("children that are changed in place show", () => {
  const nodes = files(true);
  using test = app(16, 6, new Tree({ nodes, ...BARE }));
  test.screen.refresh();
  nodes[0].children[0].children.length = 0;
  nodes.push(node("new"));
  assertEquals(test.rows().slice(1), ["  ├─ ▾ lib", "  └─ main.ts", "    README", "    new", ""]);
});

Deno.test("a tree's onChange tells of each new current node", () => {
  const seen = [];
  const tree = new Tree({ nodes: files(), onChange: (value) => seen.push(value) });
  tree.handle(keys("right right up up"));
  tree.value = "b.ts";
  tree.set({ filter: "zz" });
  assertEquals(seen, ["lib", "src", "b.ts", undefined]);
});

Deno.test("bad nodes and unknown values are refused, and change nothing", () => {
  const tree = new Tree({ nodes: files(), ...BARE });
  const before = shown(tree, 16, 3);
  assertThrows(
    () => tree.set({ title: "new", nodes: [node("a", [{}], true)] }),
    TypeError,
    "label",
  );
  assertThrows(() => tree.set({ nodes: [node("a", "b")] }), RangeError, "children");
  assertThrows(() => tree.value = "nowhere", RangeError, "nowhere");
  assertEquals(shown(tree, 16, 3), before);
});

Deno.test("a node inside itself opens one level at a time", () => {
  const loop = node("loop", [], true);
  loop.children.push(loop);
  const tree = new Tree({ nodes: [loop], ...BARE });
  assertEquals(shown(tree, 16, 3), ["› ▾ loop", "  └─ ▸ loop", ""]);
  tree.set({ filter: "zz" });
  assertEquals(tree.value, undefined);
});

slowTest("a very deep tree shows its labels, and is searched, with no stack overflow", () => {
  let top = node("end");
  for (let depth = 0; depth < 50_000; depth++) top = node("dir", [top], true);
  const tree = new Tree({ nodes: [top], filter: "end", ...BARE });
  tree.set({ nodes: [top], filter: "" });
  assertEquals(shown(tree, 24, 1), ["› 50000…      └─ end"]);
});

Deno.test("keys in a wide tree read only the nodes that show, and none inside a closed one", () => {
  let reads = 0;
  const counted = (value) => ({
    value,
    get label() {
      reads++;
      return "leaf";
    },
  });
  const many = () => Array.from({ length: 20_000 }, (_, index) => counted(index));
  const nodes = [node("closed", many()), ...files(), ...many()];
  const tree = new Tree({ nodes, ...BARE });
  using test = app(20, 5, tree);
  reads = 0;
  tree.handle(keys("down right left end"));
  test.rows();
  assertEquals([tree.value, reads < 50], [19_999, true]);
});

Deno.test("renderText shows what is open, with no pointer", () => {
  const tree = new Tree({ nodes: [node("a", [node("b")], true)], border: false });
  assertEquals(renderText(tree).replace("▾", "-").replace("└─", "`-"), "- a\n`- b");
});
