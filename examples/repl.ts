// A multi-line calculator, with history, completion and highlighting.
//
//   deno run examples/repl.ts
//   deno run --allow-read --allow-write examples/repl.ts HISTORY_FILE

import {
  InterruptError,
  palette,
  PromptHistory,
  readLine,
  span,
  type StyledText,
  toAnsi,
} from "../mod.ts";

const { abs, cos, exp, log, round, sin, sqrt, tan } = Math;
const functions = new Map(Object.entries({ abs, cos, exp, log, round, sin, sqrt, tan }));
const variables = new Map([["pi", Math.PI], ["e", Math.E]]);
const PRECEDENCE = new Map([["+", 1], ["-", 1], ["*", 2], ["/", 2], ["^", 3]]);

function evaluate(source: string): number {
  const tokens = [...source.match(/\d+\.?\d*|\w+|\S/g) ?? []];
  const fail = (token = "end of input"): never => {
    throw new SyntaxError(`Unexpected ${token}`);
  };
  function operand(): number {
    const token = tokens.shift() ?? fail();
    if (/^\d/.test(token)) return Number(token);
    if (token === "-") return -expression(3);
    if (functions.has(token)) return functions.get(token)!(operand());
    if (/^\w/.test(token) && tokens[0] === "=") {
      tokens.shift();
      variables.set(token, expression(1));
    }
    if (token !== "(") return variables.get(token) ?? fail(token);
    const value = expression(1);
    const closing = tokens.shift();
    return closing === ")" ? value : fail(closing);
  }
  function expression(least: number): number {
    let a = operand();
    while ((PRECEDENCE.get(tokens[0]) ?? 0) >= least) {
      const operator = tokens.shift()!;
      // ^ groups to the right, so what follows it may hold another.
      const b = expression(Math.min(3, PRECEDENCE.get(operator)! + 1));
      a = { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator] ?? a ** b;
    }
    return a;
  }
  const value = expression(1);
  return tokens.length === 0 ? value : fail(tokens[0]);
}

function highlight(text: string): StyledText {
  return text.split(/(\d+\.?\d*|\w+)/).map((token) => {
    if (/^\d/.test(token)) return span(token, { fg: palette(166) });
    if (functions.has(token) || variables.has(token)) return span(token, { fg: palette(32) });
    return token;
  });
}

function complete(text: string, cursor: number): string[] {
  const word = /[a-z_]*$/i.exec(text.slice(0, cursor))![0];
  return [...functions.keys(), ...variables.keys()].filter((name) => name.startsWith(word));
}

const isComplete = (text: string): boolean =>
  text.split("(").length <= text.split(")").length && !/[-+*/^=]\s*$/.test(text);
const history = Deno.args[0] ? await PromptHistory.open(Deno.args[0]) : new PromptHistory();

console.log("Try r = sqrt(2), or an open (. Tab completes, Ctrl+R searches, Ctrl+D quits.");
while (true) {
  try {
    const line = await readLine(span("> ", { bold: true }), {
      history,
      hints: true,
      highlight,
      complete,
      isComplete,
      continuation: ". ",
      ctrlC: "throw",
    });
    if (line === null) break;
    if (line.trim()) console.log(toAnsi(String(evaluate(line)), { bold: true }));
  } catch (error) {
    if (error instanceof SyntaxError) console.log(toAnsi(error.message, { fg: "red" }));
    else if (!(error instanceof InterruptError)) throw error;
  }
}
