import { LEAST_WIDTH } from "../project/settings.js";
import { TRACE_LEVELS } from "../trace/trace.js";
import { CONFIG_VERSION } from "./config-file.js";
import { CONFIG_FILE } from "./configuration.js";
import { GAP_NAMES, LANGUAGE_NAMES } from "./option-table.js";

const SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: CONFIG_FILE,
  description: "Settings for sigdoc. Paths start from this file's folder, and flags win.",
  type: "object",
  additionalProperties: false,
  allowComments: true,
  allowTrailingCommas: true,
  definitions: {
    path: { type: "string", minLength: 1 },
    resultName: { description: "A name, written as in [[name]].", type: "string", pattern: "\\S" },
  },
  properties: {
    $schema: { description: "Where an editor finds this schema.", type: "string" },
    version: { description: "The format of this file.", const: CONFIG_VERSION },
    inputs: {
      description: "Source files, .cfg lists and folders.",
      type: "array",
      items: { $ref: "#/definitions/path" },
      default: ["."],
    },
    exclude: {
      description:
        'Globs for what to pass over in input folders, such as "drafts" or "**/*-old.*".',
      type: "array",
      items: { type: "string", minLength: 1, maxLength: 1000, pattern: "^[^!]" },
    },
    root: {
      description:
        "Page paths start here. By default, the deepest folder that holds the inputs and all that they list.",
      type: "string",
      minLength: 1,
    },
    language: {
      description: "The language of the inputs. By default, each file's extension tells.",
      enum: LANGUAGE_NAMES,
    },
    lib: {
      description: "Folders in which to look for required modules.",
      type: "array",
      items: { $ref: "#/definitions/path" },
    },
    link: {
      description: "Libraries that are published elsewhere, each as URL=index.json.",
      type: "array",
      items: { type: "string", pattern: "^.+=.+$" },
    },
    logic: {
      description: "Modules whose axioms are the logic. They are assumed, and are no gap.",
      type: "array",
      items: { type: "string", minLength: 1 },
    },
    proofFamily: {
      description: "The type families of proofs, where no builtin or thm shows them.",
      type: "array",
      items: { type: "string", minLength: 1 },
    },
    publicOnly: {
      description: "Leave private symbols out of indexes and search.",
      type: "boolean",
      default: false,
    },
    out: {
      description: "The output folder.",
      type: "string",
      minLength: 1,
      default: "_site",
    },
    title: { description: "The site's name.", type: "string", pattern: "\\S" },
    mainResults: {
      description:
        "The results for the front page, in this order. By default, sigdoc chooses a few theorems.",
      type: "array",
      items: {
        anyOf: [
          { $ref: "#/definitions/resultName" },
          {
            type: "object",
            additionalProperties: false,
            required: ["name"],
            properties: {
              name: { $ref: "#/definitions/resultName" },
              label: {
                description: 'What the paper calls it, such as "Theorem 3.2".',
                type: "string",
                pattern: "\\S",
              },
            },
          },
        ],
      },
    },
    sourceUrl: {
      description:
        'A URL with {path} and {line} for "view source", or false for none. By default, the git remote gives it.',
      anyOf: [{ type: "string", pattern: "^https?://[^/@]+/.*\\{path\\}" }, { const: false }],
    },
    width: {
      description: "The width of code, in columns.",
      type: "integer",
      minimum: LEAST_WIDTH,
      default: 80,
    },
    layout: {
      description: '"pretty" lays code out afresh, and "source" keeps the author\'s white space.',
      enum: ["pretty", "source"],
      default: "pretty",
    },
    fragments: {
      description: "Write source pages without the shell, to embed in another site.",
      type: "boolean",
      default: false,
    },
    types: {
      description: "Reconstruct the types of variables, and show them on the pages.",
      type: "boolean",
      default: true,
    },
    css: {
      description: "Style sheets to add.",
      type: "array",
      items: { $ref: "#/definitions/path" },
    },
    templates: {
      description: "A folder of templates that replace the page shell.",
      type: "string",
      minLength: 1,
    },
    strict: { description: "check: fail on warnings.", type: "boolean", default: false },
    minCoverage: {
      description:
        "check: fail if fewer than this percentage of top-level declarations are documented.",
      type: "number",
      minimum: 0,
      maximum: 100,
    },
    baseline: {
      description: "check: the index.json of an earlier build, whose URLs must keep their meaning.",
      type: "string",
      minLength: 1,
    },
    forbid: {
      description: "check: the kinds of gap that fail. `sigdoc check --help` lists them.",
      type: "array",
      items: { type: "string", examples: GAP_NAMES },
    },
    quiet: {
      description: "Print only results, and problems that fail the run.",
      type: "boolean",
      default: false,
    },
    trace: {
      description: "A .json file for spans and counters in Chrome's trace format.",
      type: "string",
      minLength: 1,
    },
    traceLevel: {
      description: "How much the trace records.",
      enum: TRACE_LEVELS,
      default: "file",
    },
  },
};

/** The config file's JSON schema, for editors. `init` writes it, and the package exports it. */
export function schemaText(): string {
  return `${JSON.stringify(SCHEMA, undefined, 2)}\n`;
}
