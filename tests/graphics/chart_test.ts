// Charts, sparklines and the canvas.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { Canvas, Chart, Sparkline } from "../../graphics.ts";
import { Screen, span } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { fc } from "../support/packages.ts";
import { slowTest } from "../support/quick.ts";
import { rowsOf, shot } from "./support.ts";

const ASCII = { unicode: false };
const chartOf = (values, options = {}) => new Chart({ series: [{ values }], ...options });
const ticksOf = (rows) => rows.flatMap((row) => /^ *(\S+) [┤└]/.exec(row)?.[1] ?? []);
const plotOf = (rows) => rows.flatMap((row) => /[┤│](.*)/.exec(row)?.[1] ?? []);

Deno.test("a canvas has eight braille dots to a cell, and y grows upwards", () => {
  const canvas = new Canvas({ paint: (brush) => brush.line(0, 0, 7, 7) });
  assertEquals(rowsOf(canvas, 4, 2), ["  ⡠⠊", "⡠⠊"]);
});

Deno.test("a canvas maps its ranges to its corners", () => {
  const range = { min: -10, max: 10 };
  const paint = (brush) => [-10, 10].forEach((at) => brush.point(at, at));
  assertEquals(rowsOf(new Canvas({ xRange: range, yRange: range, paint }), 3, 2), ["  ⠈", "⡀"]);
});

Deno.test("a canvas in half blocks keeps two colours in a cell", () => {
  const canvas = new Canvas({
    marker: "blocks",
    paint(brush) {
      brush.point(0, 1, "red");
      brush.point(0, 0, "blue");
    },
  });
  assertEquals(shot(canvas, 1, 1).cell(0, 0), {
    text: "▀",
    width: 1,
    style: { fg: "red", bg: "blue" },
  });
});

Deno.test("a canvas falls back to ASCII", () => {
  const canvas = new Canvas({ paint: (brush) => brush.line(0, 0, 2, 2) });
  assertEquals(rowsOf(canvas, 3, 3, ASCII), ["  *", " *", "*"]);
});

Deno.test("a label lies over dots that are drawn after it", () => {
  const canvas = new Canvas({
    paint(brush) {
      brush.label(2, 0, "hi");
      brush.line(0, 0, 7, 0);
    },
  });
  assertEquals(rowsOf(canvas, 4, 1), ["⣀hi⣀"]);
});

Deno.test("a line from far outside is clipped, and one that is not finite is left out", () => {
  const canvas = new Canvas({
    paint(brush) {
      brush.line(-1e300, 0, 1e300, 0);
      brush.line(0, 0, NaN, 3);
      brush.line(0, 0, 0, Infinity);
      brush.label(NaN, 0, "no");
    },
  });
  assertEquals(rowsOf(canvas, 3, 1), ["⣀⣀⣀"]);
});

Deno.test("a sparkline has eight levels, and a gap is blank", () => {
  const values = [0, 1, 2, 3, null, NaN, Infinity, 4, 5, 6, 7];
  assertEquals(rowsOf(new Sparkline({ values }), 11, 1), ["▁▂▃▄   ▅▆▇█"]);
});

Deno.test("a tall sparkline uses all of its rows", () => {
  assertEquals(rowsOf(new Sparkline({ values: [0, 7, 11, 15] }), 4, 2), ["  ▄█", "▁███"]);
});

Deno.test("a sparkline holds values to a fixed range", () => {
  assertEquals(rowsOf(new Sparkline({ values: [-5, 3, 99], min: 0, max: 7 }), 3, 1), ["▁▄█"]);
});

Deno.test("a sparkline in ASCII still has eight levels", () => {
  const sparkline = new Sparkline({ values: [0, 1, 2, 3, 4, 5, 6, 7] });
  assertEquals(rowsOf(sparkline, 8, 1, ASCII), ["_.,-=+*#"]);
});

Deno.test("a sparkline of a million values shows one spike, and one dip", () => {
  const values = new Float64Array(1_000_000);
  values[250_001] = 4;
  values[750_001] = -3;
  assertEquals(rowsOf(new Sparkline({ values }), 8, 1), ["▄▄█▄▄▄▁▄"]);
});

Deno.test("a rolling sparkline fills from the right, and drops the oldest", () => {
  const sparkline = new Sparkline({ values: [7], capacity: 3, min: 0, max: 7 });
  sparkline.push(0);
  assertEquals(rowsOf(sparkline, 4, 1), ["  █▁"]);
  sparkline.push(1);
  sparkline.push(2);
  assertEquals(rowsOf(sparkline, 4, 1), [" ▁▂▃"]);
});

Deno.test("pushing keeps the newest values, and leaves the given array alone", () => {
  const given = Object.freeze([1, 2, 3, 4]);
  const chart = new Chart({ series: [{ values: given }, { values: [] }], capacity: 3 });
  for (let count = 0; count < 1000; count++) chart.push(count, count === 998 ? null : -count);
  assertEquals(chart.value, [[997, 998, 999], [-997, NaN, -999]]);
});

Deno.test("new series replace the values that were pushed, and other changes do not", () => {
  const series = [{ values: [1] }];
  const chart = new Chart({ series });
  chart.push(2);
  chart.set({ kind: "bar" });
  assertEquals(chart.value, [[1, 2]]);
  chart.set({ series });
  assertEquals(chart.value, [[1]]);
});

Deno.test("a push is drawn by itself while the screen runs", async () => {
  await using session = await connect({ width: 4, height: 1 });
  const screen = new Screen(session.terminal);
  const sparkline = screen.add(new Sparkline({ values: [0] }));
  const running = screen.loop();
  await session.emulator.see("▁");
  sparkline.push(1);
  await session.emulator.see("▁█");
  screen.quit();
  await running;
});

Deno.test("values changed in place show after a refresh", async () => {
  await using session = await connect({ width: 2, height: 1 });
  const screen = new Screen(session.terminal);
  const values = [0, 1];
  screen.add(new Sparkline({ values }));
  screen.refresh();
  values.reverse();
  screen.refresh();
  assertEquals(session.emulator.rows, ["█▁"]);
});

Deno.test("a line chart has a legend, two axes and round ticks", () => {
  const chart = new Chart({ series: [{ label: "load", values: [1, 9, 5] }] });
  assertEquals(rowsOf(chart, 25, 8, ASCII), [
    "* load",
    "10 +         ****",
    "   |       **    *****",
    " 5 +    ***           ***",
    "   |  **",
    " 0 +**",
    "   ++---------+---------+",
    "    0         1         2",
  ]);
});

Deno.test("a bar chart groups its series, names the groups, and hangs negative bars", () => {
  const chart = new Chart({
    kind: "bar",
    labels: ["Mon", "Wednesday"],
    series: [{ label: "in", values: [4, 1] }, { label: "out", values: [-2, 3] }],
  });
  assertEquals(rowsOf(chart, 20, 10), [
    "█ in  ▒ out",
    " 4 ┤ ███",
    "   │ ███        ▒▒▒",
    " 2 ┤ ███        ▒▒▒",
    "   │ ███     ███▒▒▒",
    " 0 ┤────────────────",
    "   │    ▒▒▒",
    "-2 ┤    ▒▒▒",
    "   └───┬───────┬────",
    "      Mon   Wednes…",
  ]);
});

Deno.test("bars start at zero, so that their lengths can be compared", () => {
  assertEquals(ticksOf(rowsOf(chartOf([98, 100], { kind: "bar" }), 20, 8)), ["100", "50", "0"]);
});

Deno.test("the smallest bar that is not zero still shows", () => {
  const rows = plotOf(rowsOf(chartOf([1e9, 1, 0], { kind: "bar" }), 16, 6));
  assertEquals(rows.at(-1).trim().split(/ +/).map((bar) => bar[0]), ["█", "▁"]);
});

for (const capabilities of [{ colorDepth: 1 }, ASCII]) {
  for (const kind of ["line", "bar"]) {
    Deno.test(`each ${kind} series has a symbol of its own with ${JSON.stringify(capabilities)}`, () => {
      const series = [1, 2, 3, 4].map((level) => ({ label: "s", values: [level, level] }));
      const [legend, ...plot] = rowsOf(new Chart({ series, kind }), 40, 16, capabilities);
      const symbols = legend.split(/ +s */).filter(Boolean);
      assertEquals(new Set(symbols).size, 4);
      const inside = plot.slice(0, -2).map((row) => row.slice(4)).join("");
      for (const symbol of symbols) assert(inside.includes(symbol), symbol);
    });
  }
}

Deno.test("a long legend wraps", () => {
  const series = ["alpha", "beta", "gamma"].map((label) => ({ label, values: [1] }));
  assertEquals(rowsOf(new Chart({ series }), 16, 12).slice(0, 2), ["● alpha  × beta", "■ gamma"]);
});

Deno.test("ticks have no rounding error, and large ones are short", () => {
  const ticks = (values) => ticksOf(rowsOf(chartOf(values), 30, 9));
  assertEquals(ticks([0, 0.29]), ["0.3", "0.2", "0.1", "0"]);
  assertEquals(ticks([0, 1_400_000]), ["1.5M", "1M", "500k", "0"]);
  assertEquals(ticks([0, 3e-9]), ["3e-9", "2e-9", "1e-9", "0"]);
  assertEquals(ticks([1_000_001, 1_000_003]), ["1000003", "1000002", "1000001"]);
});

Deno.test("a fixed range is kept, and written by format", () => {
  const chart = chartOf([20, 500], { min: 0, max: 100, format: (value) => `${value}%` });
  assertEquals(ticksOf(rowsOf(chart, 30, 7)), ["100%", "50%", "0%"]);
});

Deno.test("xRange numbers the bottom axis", () => {
  const chart = chartOf([1, 2, 3], { xRange: { min: 2000, max: 2020 } });
  assertEquals(rowsOf(chart, 30, 8).at(-1).trim().split(/ +/), ["2000", "2010", "2020"]);
});

Deno.test("a gap breaks a line, and a value between gaps is a point", () => {
  const chart = chartOf([1, 1, null, 1, NaN, 1, 1], { min: 0, max: 1 });
  assertEquals(rowsOf(chart, 13, 1, ASCII), ["***   *   ***"]);
});

Deno.test("a gap among values that share a column is not bridged", () => {
  const values = Array.from({ length: 400 }, (_, index) => [0, NaN, 1, NaN][index % 4]);
  assertEquals(rowsOf(chartOf(values), 4, 3, ASCII), ["****", "", "****"]);
});

for (const kind of ["line", "bar"]) {
  slowTest(`one spike in a million values shows in a ${kind} chart, wherever it is`, () => {
    for (const index of [0, 1, 333_333, 999_999]) {
      const values = new Float64Array(1_000_000);
      values[index] = 10;
      const top = plotOf(rowsOf(chartOf(values, { kind }), 40, 8))[0];
      assertEquals(top.trim().length, 1, `${index}: ${top}`);
    }
  });
}

Deno.test("an empty chart has axes and nothing on them", () => {
  for (const chart of [new Chart({ series: [] }), chartOf([]), chartOf([NaN, Infinity])]) {
    const rows = rowsOf(chart, 20, 7);
    assertEquals(ticksOf(rows), ["1", "0.5", "0"]);
    assertEquals(plotOf(rows).join(""), "");
  }
});

Deno.test("a constant is a level line in the middle", () => {
  assertEquals(plotOf(rowsOf(chartOf([5, 5, 5]), 10, 7)), ["", "", "⠤⠤⠤⠤⠤⠤", "", ""]);
});

Deno.test("any data draws at any size, shows if it is finite, and has finite ticks", () => {
  const extreme = fc.constantFrom(Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, 0, null);
  const values = fc.array(fc.oneof(fc.double(), fc.integer(), extreme), { maxLength: 60 });
  const kind = fc.constantFrom("line", "bar");
  const size = fc.tuple(fc.nat(50), fc.nat(14));
  const property = fc.property(values, kind, size, (values, kind, [width, height]) => {
    const series = [{ label: "a", values }, { values: values.toReversed() }];
    const text = rowsOf(new Chart({ series, kind }), width, height).join("\n");
    assert(!/NaN|Infinity/.test(text), text);
    const shows = values.some((value) => Number.isFinite(value));
    if (!shows || width === 0 || height === 0) return;
    assert(/[▁-█]/.test(rowsOf(new Sparkline({ values }), width, height).join("")));
    if (kind === "line") assert(/[⠁-⣿]/.test(rowsOf(chartOf(values), width, height).join("")));
  });
  fc.assert(property, { seed: 15, numRuns: 400 });
});

Deno.test("in ASCII, a chart draws nothing else", () => {
  const series = [{ label: "a long name".repeat(5), values: [1.3, -2.2] }, { values: [3, 4] }];
  for (const kind of ["line", "bar"]) {
    const text = rowsOf(new Chart({ series, kind }), 30, 12, ASCII).join("");
    assert(/^[ -~]+$/.test(text), text);
  }
});

Deno.test("control characters in labels stay text", async () => {
  await using session = await connect({ width: 60, height: 10 });
  const screen = new Screen(session.terminal);
  const text = "\x1b]0;title\x07";
  const series = [{ label: span(text), values: [1] }];
  screen.add(new Chart({ series, labels: [text], format: () => text }));
  screen.refresh();
  assert(!session.emulator.output.includes("\x1b]0"));
  assert(session.emulator.text.includes("title"));
});

Deno.test("a bad option is refused by name", () => {
  assertThrows(() => new Chart({}), TypeError, "series undefined");
  assertThrows(() => new Chart({ series: [[1, 2]] }), TypeError, "{ label, values }");
  assertThrows(() => chartOf("12"), RangeError, 'values "12"');
  assertThrows(() => chartOf([1, "2"]), RangeError, 'value "2"');
  assertThrows(() => chartOf([], { kind: "pie" }), RangeError, 'kind "pie"');
  assertThrows(() => chartOf([], { min: 2, max: 1 }), RangeError, "max 1");
  assertThrows(() => chartOf([], { min: NaN }), RangeError, "min NaN");
  assertThrows(() => chartOf([], { capacity: 0 }), RangeError, "capacity 0");
  assertThrows(() => chartOf([], { marker: "dots" }), RangeError, 'marker "dots"');
  assertThrows(() => chartOf([]).push(1, 2), RangeError, "one for each series");
  assertThrows(() => new Sparkline({ values: [], color: "pink" }), RangeError, '"pink"');
  assertThrows(() => new Canvas({}), TypeError, "paint");
  assertThrows(() => new Canvas({ paint() {}, xRange: [0, 1] }), TypeError, "xRange");
});

Deno.test("a refused change changes nothing", () => {
  const chart = new Chart({ series: [{ values: [1] }, { values: [2] }], max: 5 });
  assertThrows(() => chart.set({ min: 9, kind: "bar" }), RangeError);
  assertThrows(() => chart.push(1, "2"), RangeError);
  assertEquals(chart.options.kind, undefined);
  assertEquals(chart.value, [[1], [2]]);
});

Deno.test("whatever is changed in place shows in a chart's next frame", async () => {
  await using session = await connect({ width: 30, height: 10 });
  const screen = new Screen(session.terminal);
  let unit = "m";
  const series = [{ label: "a", values: [1, NaN, 3] }];
  const labels = ["x", "y", "z"];
  const options = { series, labels, kind: "bar", format: (value) => value + unit };
  screen.add(new Chart({ ...options, width: 30, height: 10 }));
  const changes = [
    () => series[0].values[1] = 2,
    () => series[0].values.push(1),
    () => series[0].values = [3, 2, 1],
    () => series[0].label = "b",
    () => series.push({ values: [1] }),
    () => labels[0] = "w",
    () => unit = "s",
  ];
  for (const change of changes) {
    screen.refresh();
    screen.refresh();
    change();
    screen.refresh();
    assertEquals(session.emulator.rows, rowsOf(new Chart(options), 30, 10), String(change));
  }
});

Deno.test("a chart's onChange hears of pushes and new series, and of nothing else", () => {
  const seen = [];
  const chart = chartOf([1], { onChange: (value) => seen.push(value) });
  chart.push(2);
  chart.set({ kind: "bar" });
  chart.set({ series: [{ values: [3] }] });
  assertEquals(seen, [[[1, 2]], [[3]]]);
});

Deno.test("a sparkline's onChange hears of pushes and new values, and of nothing else", () => {
  const seen = [];
  const sparkline = new Sparkline({ values: [1], onChange: (value) => seen.push(value) });
  sparkline.push(2);
  sparkline.set({ min: 0 });
  sparkline.set({ values: [3] });
  assertEquals(seen, [[1, 2], [3]]);
});
