/** The suffix tree after each thing that the book's code does to it, as plain data. */
import { toPattern } from "../../../generated/search/units";
import type { Tree } from "../../../generated/suffix-tree/tree";
import { buildTree, type GrowthStep } from "../../../generated/suffix-tree/ukkonen";
import { runMetered } from "../parts/watch";

export interface TreeNode {
  parent: number;
  origin: number;
  depth: number;
  link: number;
}

/** The variables of `buildTree`, just after an event. */
export interface Stage extends Omit<GrowthStep, "tree"> {
  nodes: TreeNode[];
}

export interface Recording {
  stages: Stage[];
  /** The finished tree, or as much of it as was built. */
  nodes: TreeNode[];
  failure?: string;
}

/** No unit is negative. The pictures draw it as `$`. */
export const END_MARK = -1;

export function nodesOf(tree: Tree): TreeNode[] {
  // Edited code can count more nodes than the arrays have room for.
  return Array.from({ length: Math.min(tree.size, tree.parent.length) }, (_, k) => ({
    parent: tree.parent[k],
    origin: tree.origin[k],
    depth: tree.depth[k],
    link: tree.link[k],
  }));
}

export function record(text: string): Recording {
  const symbols = Int32Array.of(...toPattern(text), END_MARK);
  const stages: Stage[] = [];
  let nodes: TreeNode[] | undefined;
  // There is room for a construction that walks down from the root every time.
  const failure = runMetered(symbols.length * (symbols.length + 4), (meter) => {
    const tree = buildTree(
      symbols,
      meter(({ event, tree, end, first, node }) => {
        stages.push({ event, nodes: nodesOf(tree), end, first, node });
      }),
    );
    nodes = nodesOf(tree);
  });
  return { stages, nodes: nodes ?? stages.at(-1)?.nodes ?? [], failure };
}
