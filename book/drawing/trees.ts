/** Figures of a suffix tree, drawn from the one that the book's code builds. */
import { toPattern } from "../../generated/search/units";
import { ROOT, type Tree } from "../../generated/suffix-tree/tree";
import { buildTree } from "../../generated/suffix-tree/ukkonen";
import { arrowhead, label, path, svg } from "./svg";

const STEP = 58;
const ROW = 40;

function childrenOf(tree: Tree, parent: number): number[] {
  return Array.from({ length: tree.size - 1 }, (_, k) => k + 1)
    .filter((node) => tree.parent[node] === parent)
    .sort((a, b) => tree.origin[a] - tree.origin[b]);
}

/** Gives each leaf a row, and puts each fork midway between its outer children. */
function layOut(tree: Tree): number[] {
  const y: number[] = [];
  let leaves = 0;
  const place = (node: number): number => {
    const rows = childrenOf(tree, node).map(place);
    return (y[node] = rows.length ? (rows[0] + rows[rows.length - 1]) / 2 : 36 + ROW * leaves++);
  };
  place(ROOT);
  return y;
}

/** The tree grows to the right. As a trie, it has a node after every character and no links. */
function suffixTree(text: string, form: "trie" | "tree" | "unfinished"): string {
  const endMark = form === "unfinished" ? [] : [-1];
  const tree = buildTree(Int32Array.of(...toPattern(text), ...endMark));
  const y = layOut(tree);
  const x = (depth: number): number => 56 + STEP * depth;
  const dot = (cx: number, cy: number): string =>
    `<circle class="fork" cx="${cx}" cy="${cy}" r="4"/>`;
  const lines: string[] = [];
  const marks = [dot(x(0), y[ROOT]), label(x(0) - 10, y[ROOT] + 4, "root", "end")];

  for (let node = 1; node < tree.size; node++) {
    const parent = tree.parent[node];
    const [from, to, origin] = [tree.depth[parent], tree.depth[node], tree.origin[node]];
    const bend = x(from) + 14;
    const curve = ["C", bend, y[parent], x(from), y[node], bend + 8, y[node]];
    lines.push(path("", "M", x(from), y[parent], ...curve, "H", x(to)));

    const edge = `${text}$`.slice(origin + from, origin + to);
    const pieces = form === "trie" ? edge.split("") : [edge];
    pieces.forEach((piece, k) => {
      marks.push(label(x(from + k) + 26, y[node] - 6, piece, "letter"));
      if (k > 0) marks.push(dot(x(from + k), y[node]));
    });

    if (childrenOf(tree, node).length === 0) {
      marks.push(`<circle class="noted" cx="${x(to)}" cy="${y[node]}" r="11"/>`);
      marks.push(label(x(to), y[node] + 4.5, origin, "title middle"));
      continue;
    }
    marks.push(dot(x(to), y[node]));
    if (form === "tree") {
      const target = tree.link[node];
      const angle = Math.atan2(y[target] - y[node], x(tree.depth[target]) - x(to));
      const tip = [x(tree.depth[target]) - 6 * Math.cos(angle), y[target] - 6 * Math.sin(angle)];
      lines.push(path("noted dashed", "M", x(to), y[node], "L", ...tip));
      lines.push(arrowhead(tip[0], tip[1], angle));
    }
  }
  return svg(x(tree.symbols.length) + 30, Math.max(...y) + 26, [...lines, ...marks]);
}

export function treeFigures(): Record<string, string> {
  return {
    growing: suffixTree("banana", "unfinished"),
    trie: suffixTree("bananas", "trie"),
    "suffix-tree": suffixTree("bananas", "tree"),
  };
}
