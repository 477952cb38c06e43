import { quote } from "../syntax/diagnostic.js";
import { suggestion } from "../syntax/suggest.js";

/** What an option takes, whether it comes from a flag, the config file or the API. */
export interface ValueType {
  /** How a flag takes it: alone, with a value, or repeated. */
  readonly form: "switch" | "text" | "number" | "list";
  /** Why a value will not do, as the end of a sentence that starts with the option's name. */
  readonly faultOf: (value: unknown) => string | undefined;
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
  };
}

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
