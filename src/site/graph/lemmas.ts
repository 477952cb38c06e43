import type { Uses } from "../../analysis/uses.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { type LemmaRow, dataScript } from "../data.js";
import { PATHS } from "../paths.js";

/** Which theorems rest on which. The browser draws a theorem's part of it when it is asked to. */
export class Lemmas {
  /** The theorems, and all that rests on one. */
  private readonly resting: Set<Declaration>;
  private readonly named = new Map<Declaration, readonly Declaration[]>();

  constructor(
    private readonly project: Project,
    private readonly uses: Uses,
  ) {
    this.resting = new Set(project.declarations.filter(({ isTheorem }) => isTheorem));
    for (const declaration of this.resting) {
      for (const user of uses.usersOf(declaration)) {
        this.resting.add(user);
      }
    }
  }

  get hasGraphs(): boolean {
    return this.project.declarations.some((declaration) => this.hasGraph(declaration));
  }

  /** Whether it is a theorem that rests on another. */
  hasGraph(theorem: Declaration): boolean {
    return this.namedInProof(theorem).some((used) => this.resting.has(used));
  }

  /** The theorems that a theorem's own proof names, in the order of first use. */
  lemmasOf(theorem: Declaration): Declaration[] {
    return [...new Set(this.namedInProof(theorem).filter(({ isTheorem }) => isTheorem))];
  }

  /** The clauses that prove a theorem are part of its proof, and use it in turn. */
  private namedInProof(theorem: Declaration): readonly Declaration[] {
    const known = theorem.isTheorem ? this.named.get(theorem) : [];
    if (known !== undefined) {
      return known;
    }

    const { uses } = this;
    const isOwnClause = (used: Declaration): boolean => used.family?.canonical === theorem;
    const named = uses
      .dependenciesOf(theorem)
      .flatMap((used) => (isOwnClause(used) ? uses.dependenciesOf(used) : used))
      .filter((used) => used !== theorem && !isOwnClause(used));
    this.named.set(theorem, named);
    return named;
  }

  script(): string {
    const { readings, declarations } = this.project;
    const files = new Map(readings.map((reading, place) => [reading, place]));
    const resting = declarations.filter((declaration) => this.resting.has(declaration));
    const places = new Map(resting.map((declaration, place) => [declaration, place]));

    const rows = resting.map((declaration): LemmaRow => {
      const { name, reading, anchor, kind, isTheorem } = declaration;
      const uses = this.uses.dependenciesOf(declaration).flatMap((used) => places.get(used) ?? []);
      return isTheorem
        ? [name, files.get(reading) ?? 0, anchor, kind.className, uses]
        : ["", 0, "", "", uses];
    });

    const lemmas = { files: readings.map(({ path, page }) => [path, page] as const), rows };
    return dataScript(PATHS.lemmaData, { lemmas });
  }
}
