import type { Declaration, DeclarationKind } from "../../../model/declaration.js";
import type { LanguageEntry, Run } from "../../../model/language.js";
import type {
  DeclarationRecord,
  LinkedSite,
  ModuleRecord,
  ShapeRecord,
} from "../../../model/linked-site.js";
import { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import { type Place, SourceFile } from "../../../syntax/source.js";
import { Tokens } from "../../../syntax/tokens.js";
import type { Classifier } from "./classifier.js";
import { KINDS } from "./kinds.js";
import { takeStatus } from "./linked-status.js";
import { keyOf, Module, type ModulePath } from "./module.js";

/** A module as the index of a linked site describes it. */
export interface PublishedModule {
  readonly siteUrl: string;
  readonly page: string;
  readonly language: LanguageEntry;
  readonly record: ModuleRecord;
  readonly declarations: DeclarationRecord[];
}

const KINDS_BY_CLASS = new Map<string, DeclarationKind>(
  Object.values(KINDS).map((kind) => [kind.className, kind]),
);

function publishedBy(
  { url, index }: LinkedSite,
  language: LanguageEntry,
): Iterable<PublishedModule> {
  const bySource = new Map<string, PublishedModule>();

  for (const { source, page, language: name, module: record } of index.files) {
    if (name === language.name && record !== undefined) {
      bySource.set(source, { siteUrl: url, page, language, record, declarations: [] });
    }
  }

  for (const declaration of index.declarations) {
    bySource.get(declaration.source)?.declarations.push(declaration);
  }

  return bySource.values();
}

/** Makes modules out of the indexes of linked sites, so that their sources need not be at hand. */
export class LinkedModules {
  private readonly byPath = new Map<string, PublishedModule>();
  /** By language, and by the last part of the path. */
  private readonly byName = new Map<string, PublishedModule>();
  /** Undefined while it is being loaded. */
  private readonly loaded = new Map<PublishedModule, Module | undefined>();
  private readonly symbols = new Map<string, Declaration>();
  private readonly records = new Map<Declaration, DeclarationRecord>();
  private readonly shapes: [Declaration | undefined, ShapeRecord][] = [];
  private depth = 0;

  constructor(
    private readonly run: Run,
    private readonly classifier: Classifier,
  ) {
    // The first site that publishes a module wins, and in one site the first language.
    for (const site of run.linkedSites.toReversed()) {
      for (const language of run.languages.toReversed()) {
        for (const each of publishedBy(site, language)) {
          this.byPath.set(keyOf(each.record.path), each);
          this.byName.set(keyOf([language.name, each.record.path.at(-1) ?? ""]), each);
        }
      }
    }
  }

  withPath(path: ModulePath): PublishedModule | undefined {
    return this.byPath.get(keyOf(path));
  }

  /** The URL of a site that publishes modules whose paths start like this. */
  siteWithRoot(root: string): string | undefined {
    return [...this.byPath.values()].find(({ record }) => record.path[0] === root)?.siteUrl;
  }

  withName(language: LanguageEntry, name: string): PublishedModule | undefined {
    return this.byName.get(keyOf([language.name, name]));
  }

  /** `place` is the `require` that led here. It is told of whatever the linked sites lack. */
  load(published: PublishedModule, place: Place): Module | undefined {
    if (!this.loaded.has(published) && this.depth <= LIMITS.includeDepth) {
      this.loaded.set(published, undefined);
      this.depth++;
      this.loaded.set(published, this.build(published, place));
      this.depth--;
    }

    return this.loaded.get(published);
  }

  /** Gives each symbol that was loaded its status. What it assumes may stand in any linked module. */
  finish(): void {
    const unloaded = new Map<string, PublishedModule>();
    for (const published of this.byPath.values()) {
      for (const { qualifiedName } of this.loaded.has(published) ? [] : published.declarations) {
        unloaded.set(qualifiedName, published);
      }
    }

    const find = (name: string): Declaration | undefined => {
      const published = this.symbols.has(name) ? undefined : unloaded.get(name);
      if (published !== undefined) {
        published.declarations.forEach(({ qualifiedName }) => unloaded.delete(qualifiedName));
        this.declare(published);
      }

      return this.symbols.get(name);
    };

    for (const [symbol, record] of this.records) {
      takeStatus(symbol, record, find);
    }

    for (const [declaration, shape] of this.shapes) {
      this.classifier.addLinked(declaration, shape, (name) => this.symbols.get(name));
    }
  }

  private build(published: PublishedModule, place: Place): Module {
    const { requires = [], uses = [], notations = [], builtins = [] } = published.record;
    const found = requires.map(({ path }) => this.requirement(published, path, place));
    const used = uses
      .map((name) => this.withName(published.language, name))
      .map((each) => each && this.load(each, place));
    const module = this.declare(published);

    uses.forEach((name, at) => module.load([name], used[at]));
    for (const [at, { path, opens }] of requires.entries()) {
      module.require(path, found[at]);
      if (opens) {
        module.passOn(path, found[at]);
      }
    }

    for (const { symbol, notation } of notations) {
      const declaration = this.symbols.get(symbol);
      if (declaration !== undefined) {
        module.notations.set(declaration, notation);
      }
    }

    for (const { name, symbol } of builtins) {
      const declaration = this.symbols.get(symbol);
      if (declaration !== undefined) {
        module.builtins.set(name, declaration);
        this.classifier.addBuiltin(name, declaration);
      }
    }

    return module;
  }

  private requirement(by: PublishedModule, path: ModulePath, place: Place): Module | undefined {
    const published = this.withPath(path);
    const module = published && this.load(published, place);
    if (module === undefined) {
      const [wanting, wanted] = [by.record.path, path].map((each) => quote(each.join(".")));
      const reason =
        published === undefined
          ? "which no linked site publishes; add a `--link` for it"
          : `in a cycle or more than ${LIMITS.includeDepth} levels deep`;
      const message = `the linked module ${wanting} requires ${wanted}, ${reason}`;
      this.run.report({
        severity: "error",
        code: "missing-module",
        message,
        place,
        cause: message,
      });
    }

    return module;
  }

  private declare({ siteUrl, page, language, record, declarations }: PublishedModule): Module {
    const tokens = new Tokens(new SourceFile(siteUrl + page, ""));
    const state = new PrintingState(this.run, this.run.startExternalReading(tokens, language));
    const own = declarations.find(({ kind }) => kind === KINDS.module.className);
    const declaration = state.declareUnwritten(0, KINDS.module, own?.name ?? record.path.join("."));
    const module = new Module(record.path, declaration);
    this.classifier.addModule(module);

    declaration.externalUrl =
      siteUrl + (own?.url ?? page.split("/").map(encodeURIComponent).join("/"));
    state.scope.enterModule(declaration);

    for (const each of declarations) {
      const kind = KINDS_BY_CLASS.get(each.kind) ?? KINDS.definable;
      const isInert = kind === KINDS.rule ? each.triggers === undefined : kind === KINDS.aborted;
      const symbol =
        kind === KINDS.module || isInert ? undefined : state.declareUnwritten(0, kind, each.name);
      if (each.shape !== undefined) {
        this.shapes.push([symbol, each.shape]);
      }

      if (symbol === undefined) {
        continue;
      }

      symbol.shape = each.shape;
      symbol.externalUrl = siteUrl + each.url;
      symbol.signatureText = each.signature;
      this.records.set(symbol, each);
      if (each.triggers !== undefined) {
        const triggers = each.triggers.flatMap((name) => this.symbols.get(name) ?? []);
        symbol.triggers = triggers;
        module.looseRules.push({ target: symbol, triggers });
        continue;
      }

      const type = module.symbols.get(each.name.replace("ind_", ""));
      if (kind === KINDS.inductionPrinciple && type !== undefined) {
        module.principles.push({ target: symbol, triggers: [type] });
      }

      symbol.assumption = each.assumption;
      symbol.isAbbreviation = each.shape?.isAlias ?? false;
      symbol.isProofFamily = each.isProofFamily ?? false;
      symbol.exposition = each.exposition;
      symbol.notation = each.notation;
      symbol.implicitArguments = each.implicitArguments;
      module.symbols.set(each.name, symbol);
      this.symbols.set(each.qualifiedName, symbol);
    }

    return module;
  }
}
