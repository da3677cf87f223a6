// deno-lint-ignore-file no-import-prefix
// Layout against Yoga, where the two models agree: there is room for everything, a share has no
// basis, and a fitted box holds no shares.

import { assert } from "@std/assert";
import Yoga, { Align, Edge, FlexDirection, Gutter, Justify } from "npm:yoga-layout@3.2.1";
import { columns, rows } from "../../mod.ts";
import { app } from "../support/app.ts";
import { fc } from "../support/packages.ts";
import { Probe } from "./support.ts";

const ALIGN = { stretch: Align.Stretch, start: Align.FlexStart, end: Align.FlexEnd };
const JUSTIFY = { start: Justify.FlexStart, end: Justify.FlexEnd };
const small = fc.integer({ min: 1, max: 4 });

function shapes(depth, mayShare) {
  const leaf = fc.record({ width: small, height: small, border: fc.boolean() });
  if (depth === 0) return leaf;
  const hidden = fc.constantFrom(false, false, false, true);
  const child = (part, shares) => fc.record({ part, hidden, shape: shapes(depth - 1, shares) });
  const sized = fc.oneof(
    child(fc.constant("fit"), false),
    fc.record({ part: fc.integer({ min: 6, max: 9 }), hidden, shape: leaf }),
  );
  const box = (children, aligns) =>
    fc.record({
      isColumns: fc.boolean(),
      gap: fc.nat(2),
      padding: fc.nat(1),
      border: fc.boolean(),
      align: fc.constantFrom(...aligns),
      justify: fc.constantFrom("start", "end"),
      children: fc.array(children, { minLength: 1, maxLength: 3 }),
    });
  const rigid = box(sized, Object.keys(ALIGN));
  if (!mayShare) return fc.oneof(leaf, rigid);
  const shared = child(fc.record({ share: fc.integer({ min: 1, max: 2 }) }), true);
  return fc.oneof(rigid, box(fc.oneof(sized, shared), ["stretch"]));
}

function build(shape, config, pairs, hidden = false) {
  const node = Yoga.Node.create(config);
  node.setBorder(Edge.All, shape.border ? 1 : 0);
  let widget;
  if (shape.children) {
    const { isColumns, children, ...options } = shape;
    node.setFlexDirection(isColumns ? FlexDirection.Row : FlexDirection.Column);
    node.setGap(Gutter.All, shape.gap);
    node.setPadding(Edge.Horizontal, shape.padding);
    node.setAlignItems(ALIGN[shape.align]);
    node.setJustifyContent(JUSTIFY[shape.justify]);
    const parts = children.map(({ part, shape, hidden }) => {
      const [child, inner] = build(shape, config, hidden ? [] : pairs, hidden);
      if (hidden) inner.freeRecursive();
      else node.insertChild(sized(inner, part, config, isColumns), node.getChildCount());
      return [child, part];
    });
    widget = (isColumns ? columns : rows)(parts, { ...options, hidden });
  } else {
    node.setMeasureFunc(() => ({ width: shape.width, height: shape.height }));
    widget = new Probe(shape, { border: shape.border, hidden });
  }
  pairs.push([widget, node]);
  return [widget, node];
}

function sized(node, part, config, isColumns) {
  if (part === "fit") return node;
  // In Yoga a border adds to a share. A bare node around it makes the share the whole size, as ours is.
  const holder = Yoga.Node.create(config);
  holder.setFlexDirection(isColumns ? FlexDirection.Row : FlexDirection.Column);
  holder.setFlexGrow(part.share ?? 0);
  if (part.share) holder.setFlexBasis(0);
  else if (isColumns) holder.setWidth(part);
  else holder.setHeight(part);
  node.setFlexGrow(1);
  holder.insertChild(node, 0);
  return holder;
}

function areaOf(node) {
  const { left, top, width, height } = node.getComputedLayout();
  const parent = node.getParent() ? areaOf(node.getParent()) : { x: 0, y: 0 };
  return { x: parent.x + left, y: parent.y + top, width, height };
}

Deno.test("random trees are laid out as Yoga does, but for its fractions of a cell", () => {
  const config = Yoga.Config.create();
  config.setPointScaleFactor(0);
  using test = app(1200, 1200);
  const property = fc.property(shapes(3, true), (shape) => {
    const pairs = [];
    const [root, node] = build(shape, config, pairs);
    test.screen.add(root);
    node.calculateLayout(1200, 1200);
    const isWhole = pairs.every(([, other]) =>
      Object.values(areaOf(other)).every(Number.isInteger)
    );
    for (const [widget, twin] of pairs) {
      const ours = widget.bounds;
      const theirs = areaOf(twin);
      for (const name in theirs) {
        const error = Math.abs(ours[name] - theirs[name]);
        assert(isWhole ? error === 0 : error < 2, JSON.stringify({ name, ours, theirs }));
      }
    }
    test.screen.remove(root);
    node.freeRecursive();
  });
  fc.assert(property, { seed: 10, numRuns: 150 });
});
