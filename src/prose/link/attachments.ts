import type { Project } from "../../model/project.js";
import type { Content } from "../../model/site.js";
import { extensionOf, pathFrom } from "../../project/paths.js";
import type { Diagnostic } from "../../syntax/diagnostic.js";
import type { Place } from "../../syntax/source.js";
import { onlyDraws } from "./svg.js";

const FOLDER = "_sigdoc/files";

export const IMAGE_EXTENSIONS = [".avif", ".gif", ".jpeg", ".jpg", ".png", ".svg", ".webp"];

export function isImage(file: string): boolean {
  return IMAGE_EXTENSIONS.includes(extensionOf(file));
}

/** Images and papers are published with the site. A page or a script never is. */
export function isAttachable(file: string): boolean {
  return isImage(file) || extensionOf(file) === ".pdf";
}

/** A path in the site, or the whole of an image that may be shown but not opened. */
export type Attachment = { readonly path: string } | { readonly dataUrl: string };

/** The files that prose refers to, and that the site holds copies of. */
export class Attachments {
  readonly files = new Map<string, Content>();
  private readonly attached = new Map<string, Attachment>();
  private readonly taken = new Set<string>();

  constructor(private readonly project: Project) {}

  attach(file: string, wantedAt: Place): Attachment | Diagnostic {
    const known = this.attached.get(file);
    if (known !== undefined) {
      return known;
    }

    const bytes = this.project.readAsset(file, wantedAt);
    if (!(bytes instanceof Uint8Array)) {
      return bytes;
    }

    const attachment =
      extensionOf(file) === ".svg" && !onlyDraws(bytes)
        ? { dataUrl: `data:image/svg+xml;base64,${Buffer.from(bytes).toString("base64")}` }
        : { path: this.copy(file, bytes) };
    this.attached.set(file, attachment);
    return attachment;
  }

  private copy(file: string, bytes: Uint8Array): string {
    // Neither `..` nor a hidden folder, which hosts leave out, may stand in the path.
    const way = pathFrom(this.project.root, file).replace(/(?<=^|\/)\.+|:/g, "_");
    let path = `${FOLDER}/${way}`;
    for (let number = 2; this.taken.has(path.toLowerCase()); number++) {
      path = `${FOLDER}/${number}/${way}`;
    }

    this.taken.add(path.toLowerCase());
    this.files.set(path, () => bytes);
    return path;
  }
}
