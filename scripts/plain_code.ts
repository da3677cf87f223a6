// A lint plugin that finds squeezed code: more than one step in a statement. Tests are exempt.

const TESTS = new URL("../tests/", import.meta.url);

type Rule = (context: Deno.lint.RuleContext) => Deno.lint.LintVisitor;

function isTest(filename: string): boolean {
  const path = filename.replaceAll("\\", "/").replace(/^\/?/, "/");
  return path.startsWith(decodeURIComponent(TESTS.pathname));
}

function outsideTests(rule: Rule): Deno.lint.Rule {
  return { create: (context) => isTest(context.filename) ? {} : rule(context) };
}

/** A rule that reports every node that a selector matches. */
function forbid(selector: string, message: string): Deno.lint.Rule {
  return outsideTests((context) => ({
    [selector]: (node: Deno.lint.Node) => context.report({ node, message }),
  }));
}

const oneDeclarator: Rule = (context) => ({
  VariableDeclaration(node): void {
    if (node.declarations.length === 1) return;
    context.report({ node, message: "Give each variable a declaration of its own" });
  },
});

/** The tree has no brackets, so this looks for one between the two operators in the source. */
const bracketedAnd: Rule = (context) => ({
  LogicalExpression(node): void {
    if (node.operator !== "||") return;
    const between = context.sourceCode.text.slice(node.left.range[1], node.right.range[0]);
    const [afterLeft, beforeRight] = between.replace(/\/\/.*|\/\*[^]*?\*\//g, "").split("||");
    const sides = [
      { side: node.left, bracketed: afterLeft.includes(")") },
      { side: node.right, bracketed: beforeRight.includes("(") },
    ];
    for (const { side, bracketed } of sides) {
      if (bracketed || side.type !== "LogicalExpression" || side.operator !== "&&") continue;
      context.report({ node: side, message: "Name this part of the ||, or put it in brackets" });
    }
  },
});

const plugin: Deno.lint.Plugin = {
  name: "plain-code",
  rules: {
    "one-declarator": outsideTests(oneDeclarator),
    "bracketed-and": outsideTests(bracketedAnd),
    "no-nested-ternary": forbid(
      "ConditionalExpression > ConditionalExpression",
      "Write an if for each case, in place of a nested ternary",
    ),
    "no-comma-operator": forbid("SequenceExpression", "Write a statement for each step"),
    "no-void": forbid('UnaryExpression[operator="void"]', "Write a statement in place of void"),
  },
};

export default plugin;
