import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./helpers.js";

const source = join(root, "src");

function importsOf(file) {
  const text = readFileSync(join(source, file), "utf8");
  return [...text.matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)].map(
    ([, path]) => `${join(dirname(file), path)}.ts`,
  );
}

test("no file imports itself by way of others, even for a type", () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of readdirSync(source, { recursive: true })) {
    if (file.endsWith(".ts")) visit(file, []);
  }
  expect(cycles).toEqual([]);
});
