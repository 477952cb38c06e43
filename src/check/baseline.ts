import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import type { DeclarationRecord, SiteIndex } from "../model/linked-site.js";
import type { Project } from "../model/project.js";
import type { Site } from "../model/site.js";
import { DISK, causeOf } from "../project/file-system.js";
import { readIndex } from "../project/linked-sites.js";
import { pathFrom } from "../project/paths.js";
import { recordedSignature } from "../output/index-json.js";
import { type Diagnostic, FatalError, quote } from "../syntax/diagnostic.js";

export function readBaseline(path: string, cwd: string): SiteIndex {
  try {
    return readIndex(path, DISK);
  } catch (error) {
    throw new FatalError(`cannot read the baseline \`${pathFrom(cwd, path)}\`: ${causeOf(error)}`);
  }
}

/** Spacing is the author's to change. */
function identityOf(qualifiedName: string, signature: string): string {
  return `${qualifiedName}\n${signature.replaceAll(" ", "")}`;
}

/** Today's declarations, as the records of an earlier build are looked up in them. */
class Successors {
  private readonly byUrl: ReadonlyMap<string, Declaration>;
  private readonly byName = new Map<string, Declaration>();
  private readonly byIdentity = new Map<string, Declaration>();

  constructor(declarations: readonly Declaration[], baseline: SiteIndex) {
    this.byUrl = new Map(declarations.map((each) => [declarationUrl(each), each]));

    const earlier = new Map(baseline.declarations.map((record) => [record.url, record]));
    for (const [url, declaration] of this.byUrl) {
      const { qualifiedName } = declaration;
      const identity = identityOf(qualifiedName, recordedSignature(declaration));
      const record = earlier.get(url);

      // One that is where it was, and as it was, cannot be what another has become.
      if (record === undefined || identityOf(record.qualifiedName, record.signature) !== identity) {
        this.byName.set(qualifiedName, declaration);
        this.byIdentity.set(identity, declaration);
      }
    }
  }

  at({ url }: DeclarationRecord): Declaration | undefined {
    return this.byUrl.get(url);
  }

  /** A declaration of the same name and signature that has a new URL. */
  twinOf({ qualifiedName, signature }: DeclarationRecord): Declaration | undefined {
    return this.byIdentity.get(identityOf(qualifiedName, signature));
  }

  likeliest(record: DeclarationRecord): Declaration | undefined {
    return this.twinOf(record) ?? this.byName.get(record.qualifiedName);
  }
}

/**
 * A statement may change under its URL. But namesakes on a page are told apart by a number, so one
 * that is put in above takes the URL of the next: that shows when the old signature stands elsewhere.
 */
function isSame(record: DeclarationRecord, holder: Declaration, successors: Successors): boolean {
  const { qualifiedName, signature } = record;
  if (holder.qualifiedName !== qualifiedName) {
    return false;
  }

  const isUnchanged =
    identityOf(qualifiedName, recordedSignature(holder)) === identityOf(qualifiedName, signature);
  return isUnchanged || successors.twinOf(record)?.reading !== holder.reading;
}

function faultOf(record: DeclarationRecord, successors: Successors): Diagnostic | undefined {
  const holder = successors.at(record);
  if (holder !== undefined && isSame(record, holder, successors)) {
    return undefined;
  }

  const name = quote(record.qualifiedName);
  const heir = successors.likeliest(record);
  const whereNow = heir === undefined ? "" : `; ${name} is now at \`${declarationUrl(heir)}\``;
  if (holder === undefined) {
    const message = `the URL \`${record.url}\` of ${name} is gone${whereNow}`;
    return { severity: "error", code: "url-gone", message, place: heir?.place };
  }

  const other = holder.qualifiedName === record.qualifiedName ? "another " : "";
  return {
    severity: "error",
    code: "url-reused",
    message: `the URL \`${record.url}\` of ${name} now names ${other}${quote(holder.qualifiedName)}${whereNow}`,
    place: holder.place,
    related: heir && [{ message: `${name} is declared here`, place: heir.place }],
  };
}

/** The URLs of an earlier build that are gone, or lead to something else. Papers may print them. */
export function brokenUrls(project: Project, site: Site, baseline: SiteIndex): Diagnostic[] {
  const pages = baseline.files
    .filter(({ page }) => !site.files.has(page))
    .map(({ page, source }): Diagnostic => {
      const message = `the page \`${page}\` of \`${source}\` is gone`;
      return { severity: "error", code: "url-gone", message };
    });

  const successors = new Successors(project.declarations, baseline);
  return [...pages, ...baseline.declarations.flatMap((each) => faultOf(each, successors) ?? [])];
}
