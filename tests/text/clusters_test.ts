import { assert, assertEquals } from "@std/assert";
import { align, graphemes, Screen, span, textWidth, truncate, Window, wrap } from "../../mod.ts";
import { clusterStart } from "../../private/text/graphemes.ts";
import { plainText } from "../../private/text/styled.ts";
import { connect } from "../support/emulator.ts";
import { connectGhostty } from "../support/ghostty.ts";
import { fc } from "../support/packages.ts";

/** Words with a cluster of three columns or more, and their widths. */
const WORDS = { "हिन्दी": 5, "स्त्री": 4, "লক্ষ্মী": 5, "സ്ത്രീ": 4, "ស្ត្រី": 3, "ကြော်": 4 };

function printed(text, width = 12) {
  const window = new Window({ width, height: 1 });
  window.print(0, 0, text);
  return window;
}

Deno.test("a cluster takes a column for each letter and spacing mark", () => {
  for (const [word, width] of Object.entries(WORDS)) assertEquals(textWidth(word), width, word);
});

Deno.test("a long cluster is still one cluster", () => {
  assertEquals(graphemes("हिन्दी"), ["हि", "न्दी"]);
});

Deno.test("a long cluster is cut and wrapped whole", () => {
  assertEquals(truncate("हिन्दी|", 5), "हि…");
  assertEquals(wrap("हिन्दी|", 4), ["हि", "न्दी|"]);
});

const TERMINALS = {
  "xterm.js, by code point": [connect, "11"],
  "xterm.js, by cluster": [connect, "clusters"],
  "Ghostty, by code point": [connectGhostty, "11"],
  "Ghostty, in mode 2027": [connectGhostty, "clusters"],
};
for (const [name, [open, widths]] of Object.entries(TERMINALS)) {
  Deno.test(`no letter is lost in ${name}`, async () => {
    await using session = await open({ width: 12, height: 1, widths });
    const screen = new Screen(session.terminal);
    for (const [word, width] of Object.entries(WORDS)) {
      screen.clear();
      screen.print(0, 0, `${word}|`);
      screen.refresh();
      assertEquals(session.emulator.text.replaceAll(" ", ""), `${word}|`);
      assertEquals(session.emulator.cell(width, 0).getChars(), "|");
    }
  });
}

Deno.test("drawing over any column of a long cluster blanks the rest", () => {
  const rows = [0, 1, 2].map((x) => {
    const window = printed("न्दी|");
    window.print(x, 0, "x");
    return window.toString();
  });
  assertEquals(rows, ["x  |", " x |", "  x|"]);
});

Deno.test("a long cluster that an edge cuts is left out of a copy", () => {
  const source = printed("aस्त्रीb");
  const target = printed("......");
  target.copy(0, 0, source.view({ width: 4 }));
  assertEquals(target.toString(), "a   ..");
  target.copy(0, 0, source.view({ x: 2, width: 4 }));
  assertEquals(target.toString(), "   b..");
});

Deno.test("a terminal follows random drawing of long clusters", async () => {
  const text = fc.constantFrom("a", "世", "हि", "न्दी", "न्दा", "स्त्री");
  const steps = fc.array(fc.tuple(fc.integer({ min: -2, max: 11 }), text, fc.nat(2)));
  await using session = await connect({ width: 12, height: 1 });
  const screen = new Screen(session.terminal);
  const property = fc.property(steps, (steps) => {
    for (const [x, text, action] of steps) {
      if (action === 0) screen.print(x, 0, text);
      if (action === 1) screen.copy(x, 0, printed(text + text).view({ x: 1, width: 5 }));
      if (action === 2) screen.view({ x, width: 2 }).restyle({ bold: x % 2 === 0 });
      screen.refresh();
      assertEquals(session.emulator.text, screen.toString());
    }
  });
  await fc.assert(property, { seed: 8, numRuns: 300 });
});

Deno.test("a cluster that straddles spans takes the style of its start", () => {
  const text = ["caf", span("e", { bold: true }), "\u0301"];
  assertEquals(wrap(text, 4), [[span("caf"), span("e\u0301", { bold: true })]]);
  assertEquals(printed(text).cell(3, 0), { text: "e\u0301", width: 1, style: { bold: true } });
});

const TEXT = fc.string({
  unit: fc.constantFrom(..."a \t世\u0301\u200d\ufe0f\u0600न\u094d\u0940\u1100\u1161가❤👩🏽🇳🇴"),
  maxLength: 14,
});

Deno.test("text measures and draws the same however it is cut into spans", async () => {
  const cuts = fc.array(fc.nat(20), { maxLength: 8 });
  const property = fc.property(TEXT, cuts, fc.nat(12), (text, cuts, width) => {
    const ends = [0, ...cuts.sort((a, b) => a - b), Infinity];
    const spans = ends.slice(1).map((end, index) => {
      return span(text.slice(ends[index], end), { bold: index % 2 === 0 });
    });
    const window = new Window({ width: 120, height: 1 });
    assertEquals(window.print(0, 0, spans), textWidth(text));
    assertEquals(window.toString(), printed(text, 120).toString());
    assertEquals(textWidth(spans), textWidth(text));
    assertEquals(plainText(truncate(spans, width)), truncate(text, width));
    assert(window.print(0, 0, truncate(spans, width)) <= width);
    assertEquals(plainText(align(spans, width, "center")), align(text, width, "center"));
    assertEquals(wrap(spans, width).map(plainText), wrap(text, width));
  });
  await fc.assert(property, { seed: 9, numRuns: 2000 });
});

Deno.test("stepping back finds the clusters that stepping forward does", async () => {
  const property = fc.property(TEXT, (text) => {
    let start = 0;
    for (const cluster of graphemes(text)) {
      for (let inside = 1; inside <= cluster.length; inside++) {
        assertEquals(clusterStart(text, start + inside), start);
      }
      start += cluster.length;
    }
  });
  await fc.assert(property, { seed: 10, numRuns: 3000 });
});
