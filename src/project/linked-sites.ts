import { resolve } from "node:path";
import { STATUSES } from "../model/gap.js";
import type {
  DeclarationRecord,
  FileRecord,
  HeadRecord,
  LinkedSite,
  ModuleRecord,
  ShapeRecord,
  SiteIndex,
} from "../model/linked-site.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import type { Notation } from "../syntax/notation.js";
import { decode } from "./decode.js";
import { causeOf, DISK, type FileSystem } from "./file-system.js";

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** A value in an index, which another project wrote and so may be anything. */
class Field {
  constructor(
    private readonly value: unknown,
    private readonly path: string,
  ) {}

  get(key: string): Field {
    const { value, path } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      this.refuse("an object");
    }

    return new Field(Reflect.get(value, key), path === "" ? key : `${path}.${key}`);
  }

  optional(key: string): Field | undefined {
    const field = this.get(key);
    return field.value === undefined ? undefined : field;
  }

  list<Item>(item: (field: Field) => Item): Item[] {
    const { value, path } = this;
    return Array.isArray(value)
      ? value.map((each, index) => item(new Field(each, `${path}[${index}]`)))
      : this.refuse("a list");
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("a string");
  }

  number(): number {
    return typeof this.value === "number" ? this.value : this.refuse("a number");
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : this.refuse("true or false");
  }

  oneOf<const Choice>(...choices: Choice[]): Choice {
    const wanted = choices.map((choice) => JSON.stringify(choice)).join(" or ");
    return choices.find((choice) => choice === this.value) ?? this.refuse(wanted);
  }

  /** Nothing in it may take a link away from the site's own URL. */
  location(): string {
    const text = this.text();
    return /^[/\\]|\p{Cc}|\p{Cs}/u.test(text) ? this.refuse("relative to the site") : text;
  }

  private refuse(wanted: string): never {
    throw new Error(`${this.path === "" ? "it" : quote(this.path)} must be ${wanted}`);
  }
}

function notation(field: Field): Notation {
  const fixity = field.get("fixity").oneOf("prefix", "postfix", "infix", "binder");
  if (fixity === "binder") {
    return { fixity };
  }

  const precedence = field.get("precedence").number();
  return fixity === "infix"
    ? {
        fixity,
        precedence,
        associativity: field.get("associativity").oneOf("left", "right", "none"),
      }
    : { fixity, precedence };
}

function moduleRecord(field: Field): ModuleRecord {
  const pathOf = (owner: Field): string[] => owner.get("path").list((part) => part.text());

  return {
    path: pathOf(field),
    requires: field.optional("requires")?.list((each) => ({
      path: pathOf(each),
      opens: each.get("opens").flag(),
    })),
    uses: field.optional("uses")?.list((each) => each.text()),
    builtins: field.optional("builtins")?.list((each) => ({
      name: each.get("name").text(),
      symbol: each.get("symbol").text(),
    })),
    notations: field.optional("notations")?.list((each) => ({
      symbol: each.get("symbol").text(),
      notation: notation(each.get("notation")),
    })),
  };
}

function fileRecord(field: Field): FileRecord {
  const module = field.optional("module");
  return {
    source: field.get("source").text(),
    page: field.get("page").location(),
    language: field.get("language").text(),
    module: module && moduleRecord(module),
  };
}

function shapeRecord(field: Field): ShapeRecord {
  const headRecord = (key: string): HeadRecord | undefined => {
    const record = field.optional(key);
    return (
      record && { head: record.get("head").text(), argument: record.optional("argument")?.text() }
    );
  };

  return {
    type: headRecord("type"),
    to: headRecord("to"),
    from: headRecord("from"),
    isAlias: field.optional("isAlias")?.flag(),
    rewrites: field.optional("rewrites")?.text(),
    isDeclaredAhead: field.optional("isDeclaredAhead")?.flag(),
  };
}

function declarationRecord(field: Field): DeclarationRecord {
  const written = field.optional("notation");
  const shape = field.optional("shape");
  const texts = (key: string): string[] | undefined =>
    field.optional(key)?.list((each) => each.text());
  const status = field.optional("status")?.text();

  return {
    name: field.get("name").text(),
    qualifiedName: field.get("qualifiedName").text(),
    kind: field.get("kind").text(),
    source: field.get("source").text(),
    line: field.get("line").number(),
    url: field.get("url").location(),
    signature: field.get("signature").text(),
    exposition: field.optional("exposition")?.oneOf("private", "protected"),
    notation: written && notation(written),
    implicitArguments: field.optional("implicitArguments")?.list((each) => each.flag()),
    status:
      status === undefined ? undefined : (STATUSES.find((each) => each === status) ?? "unknown"),
    gaps: texts("gaps"),
    reasons: texts("reasons"),
    assumes: texts("assumes"),
    assumesMore: field.optional("assumesMore")?.flag(),
    hasUnlistedAxiom: field.optional("hasUnlistedAxiom")?.flag(),
    assumption: field.optional("assumption")?.oneOf("symbol", "fact"),
    isProofFamily: field.optional("isProofFamily")?.flag(),
    triggers: texts("triggers"),
    shape: shape && shapeRecord(shape),
  };
}

export function readIndex(path: string, files: FileSystem): SiteIndex {
  const status = files.status(path);
  if (status?.kind !== "file") {
    throw new Error(status === undefined ? "no such file" : "it is not a regular file");
  }

  const decoded = decode(files.read(path));
  if ("refusal" in decoded) {
    throw new Error(decoded.refusal);
  }

  let index: Field;
  try {
    index = new Field(JSON.parse(decoded.text), "");
  } catch {
    // The parser's message quotes the file, which may be one that is not meant to be shown.
    throw new Error("it is not JSON");
  }

  return {
    version: index.get("version").oneOf(1),
    files: index.get("files").list(fileRecord),
    declarations: index.get("declarations").list(declarationRecord),
  };
}

/** A site's URL, ending in a slash. Any other scheme could run a script from a link. */
function folderUrl(url: string): string {
  const isWeb = /^https?:\/\//i.test(url) && URL.canParse(url);
  if ((SCHEME.test(url) && !isWeb) || /[\s\p{Cc}\\?#]/u.test(url)) {
    const wanted = "an http or https URL or a path, with no white space, backslash, `?` or `#`";
    throw new FatalError(`cannot link to ${quote(url)}: a site's URL is ${wanted}`);
  }

  return url.endsWith("/") ? url : `${url}/`;
}

/** Reads the sites that `URL=index.json` arguments name. The files are relative to `folder`. */
export function readLinkedSites(
  links: readonly string[],
  folder: string,
  files: FileSystem = DISK,
): LinkedSite[] {
  return links.map((link) => {
    const equals = link.indexOf("=");
    const path = link.slice(equals + 1);
    if (equals <= 0 || path === "") {
      throw new FatalError(`a link is written \`URL=index.json\`, but this one is ${quote(link)}`);
    }

    const url = folderUrl(link.slice(0, equals));
    if (/^https?:\/\//i.test(path)) {
      throw new FatalError(`sigdoc fetches nothing: download ${quote(path)}, and name the file`);
    }

    try {
      return { url, index: readIndex(resolve(folder, path), files) };
    } catch (error) {
      throw new FatalError(`cannot read the linked index \`${path}\`: ${causeOf(error)}`);
    }
  });
}
