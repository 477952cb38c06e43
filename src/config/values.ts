import { quote } from "../syntax/diagnostic.js";
import { suggestion } from "../syntax/suggest.js";

/** The way into a value, by the indexes of lists and the keys of objects. */
export type ValuePath = readonly (string | number)[];

/** What an option takes, whether it comes from a flag, the config file or the API. */
export interface ValueType {
  /** How a flag takes it: alone, with a value, or repeated. */
  readonly form: "switch" | "text" | "number" | "list";
  /** Why a value will not do, as the end of a sentence that starts with the option's name. */
  readonly faultOf: (value: unknown) => string | undefined;
  /** Which part of a value that will not do is at fault. By default, all of it. */
  readonly pathToFault?: (value: unknown) => ValuePath;
}

function describe(value: unknown): string {
  if (typeof value === "string") {
    return value === "" ? "empty" : `the text ${quote(value)}`;
  }

  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "a list" : "an object";
  }

  return quote(String(value));
}

function wanted(what: string, value: unknown): string {
  return `must be ${what}, not ${describe(value)}`;
}

function text(what: string, accepts: (value: string) => boolean): ValueType {
  return {
    form: "text",
    faultOf: (value) =>
      typeof value === "string" && !value.includes("\0") && accepts(value)
        ? undefined
        : wanted(what, value),
  };
}

export const SWITCH: ValueType = {
  form: "switch",
  faultOf: (value) => (typeof value === "boolean" ? undefined : wanted("true or false", value)),
};

export const TEXT = text("some text", (value) => value.trim() !== "");
export const PATH = text("a path", (value) => value !== "");
/** To git, `!a` takes `a` back. To a glob it is all but `a`, which would empty the site. */
export const GLOB = text("a glob with no `!` in front", (value) => /^[^!].{0,999}$/s.test(value));
export const LINK = text("of the form `URL=index.json`", (value) => /^.+=.+$/.test(value));

export function number(what: string, accepts: (value: number) => boolean): ValueType {
  return {
    form: "number",
    faultOf: (value) =>
      typeof value === "number" && accepts(value) ? undefined : wanted(what, value),
  };
}

export function choice(names: readonly string[]): ValueType {
  return {
    form: "text",
    faultOf(value) {
      if (typeof value === "string" && names.includes(value)) {
        return undefined;
      }

      const hint = typeof value === "string" ? suggestion(value, names) : "";
      return wanted(`one of ${names.join(", ")}`, value) + hint;
    },
  };
}

export function listOf(item: ValueType): ValueType {
  return {
    form: "list",
    faultOf: (value) =>
      Array.isArray(value)
        ? value.map(item.faultOf).find((fault) => fault !== undefined)
        : wanted("a list in square brackets", value),
    pathToFault(value) {
      const items: readonly unknown[] = Array.isArray(value) ? value : [];
      const index = items.findIndex((each) => item.faultOf(each) !== undefined);
      return index < 0 ? [] : [index, ...(item.pathToFault?.(items[index]) ?? [])];
    },
  };
}

const RESULT_KEYS = ["name", "label"];

/** What is wrong with an entry of `mainResults`, and under which of its keys. */
function faultOfResult(value: unknown): { fault: string; path: ValuePath } | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    const forms = 'names, or objects such as { "name": "safety", "label": "Theorem 3" }';
    const isName = TEXT.faultOf(value) === undefined;
    return isName ? undefined : { fault: `must hold ${forms}, not ${describe(value)}`, path: [] };
  }

  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  for (const [key, part] of entries) {
    if (!RESULT_KEYS.includes(key)) {
      const fault = `has an entry with the unknown key ${quote(key)}${suggestion(key, RESULT_KEYS)}`;
      return { fault, path: [key] };
    }

    const fault = TEXT.faultOf(part);
    if (fault !== undefined) {
      return { fault: `has an entry whose ${quote(key)} ${fault}`, path: [key] };
    }
  }

  const hasName = entries.some(([key]) => key === "name");
  return hasName ? undefined : { fault: "has an entry with no `name`", path: [] };
}

export const RESULT: ValueType = {
  form: "text",
  faultOf: (value) => faultOfResult(value)?.fault,
  pathToFault: (value) => faultOfResult(value)?.path ?? [],
};

/** The fault never quotes the URL, which may hold a password. */
export const SOURCE_URL: ValueType = {
  form: "text",
  faultOf(value) {
    if (typeof value !== "string") {
      return value === false ? undefined : wanted("a URL or false", value);
    }

    // The host must end before the first placeholder, or a file's name could choose it.
    if (!/^https?:\/\/[^/\\{}\s]+\/[^\p{Cc}]*$/iu.test(value) || !URL.canParse(value)) {
      return "must be an http or https URL, such as `https://example.org/code/{path}#L{line}`";
    }

    const { username, password } = new URL(value);
    if (username !== "" || password !== "") {
      return "must hold no user name or password, since every page would show it";
    }

    return value.includes("{path}") ? undefined : "must hold `{path}`, where a file's path goes";
  },
};
