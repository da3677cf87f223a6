import { assert, assertEquals } from "@std/assert";
import { span } from "../../mod.ts";
import { MAX_LINE, OutputReader } from "../../private/text/output_reader.ts";
import { plainText } from "../../private/text/styled.ts";
import { Emulator, encode } from "../support/emulator.ts";
import { fc } from "../support/packages.ts";

function read(chunks, options) {
  const reader = new OutputReader(options);
  return chunks.flatMap((chunk) => reader.write(chunk)).concat(reader.end());
}

const SHOWN = {
  "a carriage return overwrites, and leaves the rest": ["hello\rHE\r\n", ["HEllo"]],
  "a backspace steps back": ["|\b/\b-", ["-"]],
  "a tab in plain output stays a tab": ["\ta\tb", ["\ta\tb"]],
  "a tab over text erases nothing": ["0123456789\r\tx", ["01234567x9"]],
  "half of a wide character takes the other with it": ["世界\ra", ["a 界"]],
  "bars redraw above the cursor": ["a 1\nb 1\n\x1b[2Aa 2\nb 2\n", ["a 2", "b 2"]],
  "erasing below drops those lines": ["a\nb\nc\x1b[2F\x1b[Jd", ["d"]],
  "clearing the screen loses nothing": ["a\n\x1b[H\x1b[2Jb", ["a", "b"]],
  "other sequences and controls are dropped": ["a\x07\x1b]0;t\x07\x1b[?25l\x1b(B\0\x85b", ["ab"]],
  "a move to the far right stops at column 1,000": ["\x1b[99999999Cx", [" ".repeat(1000) + "x"]],
  "empty lines are kept": ["\n\na\n\n", ["", "", "a", ""]],
  "only the last of 50,000 versions shows": ["ab\r".repeat(50_000) + "c", ["cb"]],
};
for (const [title, [output, lines]] of Object.entries(SHOWN)) {
  Deno.test(title, () => assertEquals(read([output]).map(plainText), lines));
}

Deno.test("overstrike is bold or underlined", () => {
  assertEquals(read(["N\bNA\bA _\bx世\b世"]), [[
    span("NA", { bold: true }),
    span(" "),
    span("x", { underline: true }),
    span("世", { bold: true }),
  ]]);
});

Deno.test("a counter redrawn with backspaces is not overstrike", () => {
  assertEquals(read(["11\b\b12"]), [[span("12")]]);
});

Deno.test("colours carry over lines, and over what is overwritten", () => {
  assertEquals(read(["ab\x1b[31m\rc\nd"]), [
    [span("c", { fg: "red" }), span("b")],
    [span("d", { fg: "red" })],
  ]);
});

Deno.test("a line with no end yet is live", () => {
  const reader = new OutputReader({ reach: 0 });
  assertEquals(reader.write("done\n10%"), [[span("done")]]);
  assertEquals(reader.live, [[span("10%")]]);
});

Deno.test("a live line that was handed out does not change", () => {
  const reader = new OutputReader();
  reader.write("a");
  const [before] = reader.live;
  reader.write("b");
  assertEquals([before, reader.live[0]], [[span("a")], [span("ab")]]);
});

Deno.test("the cursor goes up no further than the reach", () => {
  assertEquals(read(["a\nb\nc\n\x1b[9Ax"], { reach: 2 }).map(plainText), ["a", "x", "c"]);
});

Deno.test("a line past the limit goes on in the next", () => {
  const lines = read(["a".repeat(MAX_LINE - 1), "👍b"]).map(plainText);
  assertEquals([lines[0].length, lines[1]], [MAX_LINE - 1, "👍b"]);
});

Deno.test("an endless control string is dropped", () => {
  const chunks = ["a\x1b]52;c;", ...Array(50).fill("A".repeat(3000)), "\x1b", "\\b"];
  assertEquals(read(chunks), [[span("ab")]]);
});

const MOVES = ["A", "2A", "C", "3D", "F", "G", "4G", "K", "1K", "2K", "J"];
const COMMON = ["a", "bc", " ", "\r", "\n", "\x1b[31m", "\x1b[m"]
  .concat(MOVES.map((move) => `\x1b[${move}`));

Deno.test("random output shows as it does in an emulator", async () => {
  const output = fc.string({ unit: fc.constantFrom(...COMMON, "世", "\b\b\b"), maxLength: 30 });
  const emulator = new Emulator({ width: 150, height: 32, convertEol: true });
  const trimmed = (lines) => lines.map((line) => line.trimEnd()).join("\n").trimEnd();
  const property = fc.property(output, (output) => {
    emulator.write("\x1bc" + output);
    assertEquals(trimmed(read([output]).map(plainText)), trimmed(emulator.rows));
  });
  await fc.assert(property, { seed: 6, numRuns: 1000 });
});

Deno.test("it makes no difference where chunks are cut", async () => {
  const link = "\x1b]8;;http://a\x1b\\";
  const unit = fc.constantFrom(...COMMON, ..."世_\b\t\x1b\u0301\u200d❤\ufe0f👍🏽", "न्दी", link);
  const property = fc.property(fc.string({ unit, maxLength: 30 }), (output) => {
    const whole = read([output]);
    assertEquals(read(output.split("")), whole);
    assertEquals(read(Array.from(encode(output), (byte) => Uint8Array.of(byte))), whole);
    assert(!/[\x00-\x08\x0a-\x1f]/.test(whole.map(plainText).join("")));
  });
  await fc.assert(property, { seed: 7, numRuns: 2000 });
});
