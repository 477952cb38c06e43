import { expect, it } from "vitest";
import { SKIP, walk } from "../../src/syntax/walk.js";

interface Node {
  name: string;
  children: Node[];
}

const node = (name: string, ...children: Node[]): Node => ({ name, children });

it("enters and leaves in order, hands the environment down, and can skip", () => {
  const seen: string[] = [];
  walk(node("a", node("skip", node("x")), node("b", node("c"))), "", {
    childrenOf: ({ children }) => children,
    enter({ name }, path) {
      seen.push(path + name);
      return name === "skip" ? SKIP : `${path}${name}/`;
    },
    leave: ({ name }) => seen.push(`-${name}`),
  });

  expect(seen).toEqual(["a", "a/skip", "-skip", "a/b", "a/b/c", "-c", "-b", "-a"]);
});

it("walks a tree that is deeper than the stack", () => {
  let tree = node("leaf");
  for (let depth = 0; depth < 100_000; depth++) {
    tree = node("", tree);
  }

  let deepest = 0;
  walk(tree, 0, {
    childrenOf: ({ children }) => children,
    enter: (_, depth) => (deepest = depth + 1),
  });
  expect(deepest).toBe(100_001);
});
