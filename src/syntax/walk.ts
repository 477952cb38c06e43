export interface Visitor<Node, Environment> {
  childrenOf(node: Node): readonly Node[];
  /** Returns the environment that the node's children inherit, or `SKIP` to pass over them. */
  enter(node: Node, environment: Environment): Environment | typeof SKIP;
  leave?(node: Node, environment: Environment): void;
}

export const SKIP = Symbol("skip");

interface Step<Node, Environment> {
  readonly node: Node;
  readonly environment: Environment;
  readonly leaving: boolean;
}

/** Walks a tree depth first, left to right, on a stack of its own, so any depth is safe. */
export function walk<Node, Environment>(
  root: Node,
  initial: Environment,
  visitor: Visitor<Node, Environment>,
): void {
  const steps: Step<Node, Environment>[] = [{ node: root, environment: initial, leaving: false }];

  for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
    const { node } = step;
    if (step.leaving) {
      visitor.leave?.(node, step.environment);
      continue;
    }

    const environment = visitor.enter(node, step.environment);
    if (visitor.leave !== undefined) {
      steps.push({ node, environment: step.environment, leaving: true });
    }

    if (environment !== SKIP) {
      for (const child of visitor.childrenOf(node).toReversed()) {
        steps.push({ node: child, environment, leaving: false });
      }
    }
  }
}
