import type { AnchoredBanner } from "../../html/comments/setter.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Heading } from "../../prose/prose.js";
import { isListed } from "../listed.js";
import type { OutlineEntry } from "../page.js";

const DEEPEST_HEADING = 6;

/** Gathers a source page's headings and declarations as the page is written. */
export class Outline {
  private readonly inOrder: OutlineEntry[] = [];
  private readonly groups = new Map<string, OutlineEntry[]>();
  /** The levels of the headings that what comes next stands under. */
  private levels: number[] = [];

  constructor(private readonly project: Project) {}

  addHeading({ text, anchor, level }: Heading): void {
    this.levels = this.levels.filter((outer) => outer < level);
    this.inOrder.push({ text, anchor, depth: this.levels.length });
    this.levels.push(level);
  }

  /** A banner stands under whichever heading of the prose is before it. */
  addBanner({ title, anchor, level }: AnchoredBanner): void {
    this.addHeading({ text: title, anchor, level: DEEPEST_HEADING + level });
  }

  /** `depth` counts the modules around it. A constructor is left to its family's entry. */
  addDeclaration(declaration: Declaration, depth: number): void {
    const { name: text, anchor, kind, family, reading, outlineGroup } = declaration;
    if (family?.canonical.reading === reading || !isListed(declaration, this.project)) {
      return;
    }

    const { className } = kind;
    if (outlineGroup === undefined) {
      this.inOrder.push({ text, anchor, className, depth: this.levels.length + depth });
    } else {
      const group = this.groups.get(outlineGroup) ?? [{ text: outlineGroup, depth: 0 }];
      group.push({ text, anchor, className, depth: 1 });
      this.groups.set(outlineGroup, group);
    }
  }

  entries(): OutlineEntry[] {
    return [this.inOrder, ...this.groups.values()].flat();
  }
}
