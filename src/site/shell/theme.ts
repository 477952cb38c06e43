import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Project, Settings } from "../../model/project.js";
import { causeOf } from "../../project/file-system.js";
import { packageFolder } from "../../project/package-files.js";
import { pathFrom } from "../../project/paths.js";
import { FatalError, quote } from "../../syntax/diagnostic.js";

const SHELL = "page.html";
const ICON = "icon.svg";
const STYLES = "styles";
const BYTE_ORDER_MARK = /^\ufeff/;

/** The style sheets that the others build on, in order. */
const FIRST_SHEETS = ["colours.css", "base.css"];
/** It undoes some of what the others do. */
const LAST_SHEET = "print.css";
/** Those that leave a page around the fragments alone. */
const FRAGMENT_SHEETS = ["colours.css", "code.css", "prose.css"];

/** The files that give a site its look: sigdoc's own, those of `--templates`, and `--css`. */
export class Theme {
  private readonly ownFolder = join(packageFolder(), "templates");
  /** The user's files are read at once, so that a missing one stops the build before it writes. */
  private readonly overrides = new Map<string, string>();
  private readonly addedSheets: readonly string[];

  constructor(private readonly settings: Settings) {
    this.addedSheets = settings.css.map((path) => this.readNamed(path, "--css"));
    if (settings.templates !== undefined) {
      this.readOverrides(settings.templates);
    }
  }

  get shell(): string {
    return this.read(SHELL);
  }

  get icon(): string {
    return this.read(ICON);
  }

  styleSheet(project: Project, fontRules: string): string {
    const replaced = [...this.overrides.keys()].filter((name) => name.startsWith(`${STYLES}/`));
    const all = new Set([
      ...FIRST_SHEETS,
      ...sheetsIn(this.ownFolder).filter((name) => name !== LAST_SHEET),
      LAST_SHEET,
      ...replaced.map((name) => name.slice(STYLES.length + 1)),
    ]);

    const names = [...all].filter(
      (name) => !this.settings.fragments || FRAGMENT_SHEETS.includes(name),
    );
    const sheets = names.map((name) => this.read(`${STYLES}/${name}`));
    const columns = `:root { --columns: ${this.settings.width}; }`;
    return [...sheets, columns, kindRules(project), fontRules, ...this.addedSheets].join("\n");
  }

  private read(name: string): string {
    return this.overrides.get(name) ?? readFileSync(join(this.ownFolder, name), "utf8");
  }

  private readOverrides(folder: string): void {
    const sheets = sheetsIn(folder).map((name) => `${STYLES}/${name}`);
    for (const name of [SHELL, ICON, ...sheets]) {
      if (existsSync(join(folder, name))) {
        this.overrides.set(name, this.readNamed(join(folder, name), "--templates"));
      }
    }

    if (this.overrides.size === 0) {
      const fault = existsSync(folder)
        ? `holds no ${SHELL}, ${ICON} or ${STYLES}/*.css`
        : "does not exist";
      throw new FatalError(`--templates names ${this.shown(folder)}, which ${fault}`);
    }
  }

  private readNamed(path: string, flag: string): string {
    try {
      return readFileSync(path, "utf8").replace(BYTE_ORDER_MARK, "");
    } catch (error) {
      throw new FatalError(`cannot read ${this.shown(path)} for ${flag}: ${causeOf(error)}`);
    }
  }

  private shown(path: string): string {
    return quote(pathFrom(this.settings.cwd, path));
  }
}

function sheetsIn(folder: string): string[] {
  const styles = join(folder, STYLES);
  return existsSync(`${styles}/`)
    ? readdirSync(styles)
        .filter((name) => name.endsWith(".css"))
        .sort()
    : [];
}

/** Colours each kind by its role, so that no style sheet needs to know a language. */
function kindRules({ readings }: Project): string {
  const kinds = new Set(readings[0]?.allDeclarations.map(({ kind }) => kind));
  const rules = [...kinds].map(
    ({ className, role }) => `:where(.${className}) { --kind: var(--${role}); }\n`,
  );

  return [...new Set(rules)].sort().join("");
}
