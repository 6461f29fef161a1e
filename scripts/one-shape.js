// An esbuild plugin that gives the tree's nodes one shape. The source writes them as object literals,
// which makes some thirty shapes, and V8 reads `node.kind` several times slower once it has met five.
//
//     { kind, start, end, operands, operators, level }  ==>  new Branch(kind, start, end, a, b, c)
//
// Fields that no node has together share a slot, under accessors with their names. So code must ask
// a node for its `kind`, and never whether it has a field.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";

const SOURCES = "src/{syntax,expr,print,format}/**/*.ts";
const COMMON_FIELDS = ["kind", "start", "end"];
/** These fields give their names to the first slots. The self-check passes over `target` by its name. */
const NAMED_SLOTS = ["target", "list"];

function objectLiteralsOf(file) {
  const literals = [];
  const visit = (node) => {
    if (ts.isObjectLiteralExpression(node)) literals.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return literals;
}

const fieldsOf = ({ properties }) => properties.map(({ name }) => name?.text);

function isNode(literal) {
  const fields = fieldsOf(literal);
  return !fields.includes(undefined) && COMMON_FIELDS.every((field) => fields.includes(field));
}

/** Each slot's fields, of which the first names it. */
function assignSlots(shapes) {
  const slots = [...COMMON_FIELDS, ...NAMED_SLOTS].map((field) => [field]);
  const meet = (a, b) => shapes.some((shape) => shape.includes(a) && shape.includes(b));
  for (const field of shapes.flat()) {
    if (slots.flat().includes(field)) continue;
    const free = slots.find((slot) => !slot.some((other) => meet(field, other)));
    if (free === undefined) slots.push([field]);
    else free.push(field);
  }
  return slots;
}

/** The class, a function to make each shape, and what takes the place of `{ ...node, field }`. */
function runtimeFor(shapes) {
  const slots = assignSlots(shapes);
  const names = slots.map(([name]) => name);
  const accessors = slots.flatMap(([name, ...others]) =>
    others.map(
      (other) => `get ${other}() { return this.${name}; } set ${other}(v) { this.${name} = v; }`,
    ),
  );
  const makers = shapes.map((shape, i) => {
    const values = slots.map((slot) => slot.find((field) => shape.includes(field)) ?? "null");
    return `export function branch${i}(${shape}) { return new Branch(${values}); }`;
  });
  return `
    class Branch {
      constructor(${names}) { ${names.map((name) => `this.${name} = ${name};`).join(" ")} }
      ${accessors.join("\n")}
    }
    ${makers.join("\n")}
    export function copyWith(old, changes) {
      if (!(old instanceof Branch)) return { ...old, ...changes };
      return Object.assign(new Branch(${names.map((name) => `old.${name}`)}), changes);
    }`;
}

/** As `[start, end, text]`. They leave the values alone, since those may hold literals too. */
function editsFor(literal, shapes) {
  const [start, end] = [literal.getStart(), literal.end];
  const [first] = literal.properties;
  if (isNode(literal)) {
    const shape = shapes.findIndex((fields) => `${fields}` === `${fieldsOf(literal)}`);
    const labels = literal.properties.filter(ts.isPropertyAssignment);
    return [
      [start, start + 1, `oneShape.branch${shape}(`],
      ...labels.map((label) => [label.getStart(), label.initializer.getStart(), ""]),
      [end - 1, end, ")"],
    ];
  }
  if (literal.properties.length < 2 || !ts.isSpreadAssignment(first)) return [];
  return [
    [start, first.expression.getStart(), "oneShape.copyWith("],
    [first.end, literal.properties[1].getStart(), ", {"],
    [end, end, ")"],
  ];
}

function rewritten(text, edits) {
  let result = text;
  for (const [start, end, replacement] of edits.toSorted((a, b) => b[0] - a[0] || b[1] - a[1])) {
    result = result.slice(0, start) + replacement + result.slice(end);
  }
  return `import * as oneShape from "one-shape";${result}`;
}

export function oneShape() {
  const files = globSync(SOURCES, { cwd: join(import.meta.dirname, ".."), absolute: true })
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true),
    );
  const nodes = files.flatMap(objectLiteralsOf).filter(isNode);
  const shapes = [...new Set(nodes.map((node) => `${fieldsOf(node)}`))].map((s) => s.split(","));
  return {
    name: "one-shape",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^one-shape$/ }, ({ path }) => ({ path, namespace: "one-shape" }));
      onLoad({ filter: /^/, namespace: "one-shape" }, () => ({ contents: runtimeFor(shapes) }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = files.find(({ fileName }) => fileName === path.replaceAll("\\", "/"));
        if (file === undefined) return undefined;
        const edits = objectLiteralsOf(file).flatMap((literal) => editsFor(literal, shapes));
        return { contents: rewritten(file.text, edits), loader: "ts" };
      });
    },
  };
}
