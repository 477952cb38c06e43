import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { decode, guessWarning } from "../project/decode.js";
import { causeOf, DISK } from "../project/file-system.js";
import { type Diagnostic, FatalError, quote } from "../syntax/diagnostic.js";
import { LIMITS } from "../syntax/limits.js";
import { type Place, SourceFile } from "../syntax/source.js";
import { assertOptions, type PlaceFinder } from "./option-table.js";
import type { Options } from "./options.js";

/** The newest format that this release reads. A file that states none has format 1. */
export const CONFIG_VERSION = 1;

/** These belong to one run, or would let a file give up a safeguard. */
const ONLY_FLAGS = new Set(["force", "format", "host", "port", "open", "json", "limit", "config"]);

const SYNTAX_FAULTS = new Map([
  ["InvalidSymbol", "this is no JSON value; text needs double quotes"],
  ["InvalidNumberFormat", "this is no number"],
  ["PropertyNameExpected", "expected a key in double quotes"],
  ["ValueExpected", "expected a value"],
  ["ColonExpected", "expected `:`"],
  ["CommaExpected", "expected `,`"],
  ["CloseBraceExpected", "expected `}`"],
  ["CloseBracketExpected", "expected `]`"],
  ["EndOfFileExpected", "expected the end of the file"],
  ["UnexpectedEndOfComment", "this comment is never closed"],
  ["UnexpectedEndOfString", "this text has no closing quote"],
  ["InvalidEscapeCharacter", "a backslash must be written `\\\\`; a path can use `/`"],
]);

export interface ConfigFile {
  readonly options: Options;
  readonly placeOf: PlaceFinder;
  readonly warnings: readonly Diagnostic[];
}

function readSource(path: string, shown: string): { source: SourceFile; warnings: Diagnostic[] } {
  try {
    const status = DISK.status(path);
    if (status?.kind !== "file") {
      throw new Error(status === undefined ? "no such file" : "it is not a regular file");
    }

    const isSmall = status.size <= LIMITS.fileBytes;
    const decoded = isSmall ? decode(DISK.read(path)) : { refusal: "it is too large" };
    if ("refusal" in decoded) {
      throw new Error(decoded.refusal);
    }

    const { text, guessedAt } = decoded;
    const source = new SourceFile(path, text);
    return { source, warnings: guessedAt === undefined ? [] : [guessWarning(source, guessedAt)] };
  } catch (error) {
    throw new FatalError(`cannot read the config file ${shown}: ${causeOf(error)}`);
  }
}

/** Comments and trailing commas are allowed, as in the files of editors. */
function parseObject(source: SourceFile, isGuessed: boolean): Node {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(source.text, errors, { allowTrailingComma: true });
  } catch {
    // The parser recurs, and only its stack can fail.
    throw new FatalError("the config is nested too deeply", source.place(0));
  }

  const [fault] = errors;
  if (fault !== undefined) {
    const cause = SYNTAX_FAULTS.get(printParseErrorCode(fault.error)) ?? "this is not allowed here";
    const place = source.place(fault.offset, fault.offset + fault.length);
    const hint = isGuessed ? "; it is not UTF-8 either, which may be why" : "";
    throw new FatalError(`the config is not valid JSON: ${cause}${hint}`, place);
  }

  if (tree?.type !== "object") {
    throw new FatalError("the config must be an object in braces", source.place(tree?.offset ?? 0));
  }

  return tree;
}

function placeOfNode(source: SourceFile, { offset, length }: Node): Place {
  return source.place(offset, offset + length);
}

function entriesOf(source: SourceFile, object: Node): Map<string, { key: Node; value: Node }> {
  const entries = new Map<string, { key: Node; value: Node }>();
  for (const { children: [key, value] = [] } of object.children ?? []) {
    if (key !== undefined && value !== undefined) {
      if (entries.has(key.value)) {
        throw new FatalError(
          `the key ${quote(key.value)} is given twice`,
          placeOfNode(source, key),
        );
      }

      entries.set(key.value, { key, value });
    }
  }

  return entries;
}

/** No option holds more than a list of objects of plain values, so nothing deeper is looked at. */
function valueOf(source: SourceFile, node: Node, depth = 0): unknown {
  if (node.type === "array") {
    return depth > 0 ? [] : node.children?.map((child) => valueOf(source, child, 1));
  }

  if (node.type === "object") {
    const entries = depth === 1 ? [...entriesOf(source, node)] : [];
    return Object.fromEntries(entries.map(([key, { value }]) => [key, valueOf(source, value, 2)]));
  }

  return getNodeValue(node);
}

function checkVersion(version: unknown, place: Place | undefined): void {
  if (typeof version === "number" && Number.isInteger(version) && version > CONFIG_VERSION) {
    const message = `this config has format ${version}, and this sigdoc reads up to ${CONFIG_VERSION}: update sigdoc`;
    throw new FatalError(message, place);
  }

  if (version !== undefined && version !== CONFIG_VERSION) {
    throw new FatalError(
      `\`version\` is the config's format, and must be ${CONFIG_VERSION}`,
      place,
    );
  }
}

/** Paths are left as written. Throws a `FatalError` that points at the first thing that is wrong. */
export function readConfigFile(path: string, shown: string): ConfigFile {
  const { source, warnings } = readSource(path, shown);
  const nodes = entriesOf(source, parseObject(source, warnings.length > 0));

  const placeOf: PlaceFinder = (key, part, path = []) => {
    const node = nodes.get(key)?.[part];
    return node && placeOfNode(source, findNodeAtLocation(node, [...path]) ?? node);
  };

  // A later format may have keys that this release does not know, so the format is looked at first.
  const values = new Map([...nodes].map(([key, { value }]) => [key, valueOf(source, value)]));
  checkVersion(values.get("version"), placeOf("version", "value"));
  values.delete("version");
  values.delete("$schema");

  const flag = [...values.keys()].find((key) => ONLY_FLAGS.has(key));
  if (flag !== undefined) {
    const message = `${quote(flag)} is no config key: give --${flag} on the command line`;
    throw new FatalError(message, placeOf(flag, "key"));
  }

  const options: object = Object.fromEntries(values);
  assertOptions(options, { noun: "key", nameOf: quote, placeOf });
  return { options, placeOf, warnings };
}
