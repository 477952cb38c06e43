import { dirname, join } from "node:path";
import type { FileSystem } from "../file-system.js";
import { entriesIn } from "./config.js";
import type { GitFolder } from "./folder.js";

// The layout is that of gitformat-index(5). Reading it starts no git, which a config could misuse.
const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const EXTENDED_FLAG = 0x4000;

interface Index {
  readonly paths: string[];
  /** The name of the file that holds the rest of a split index. */
  readonly shared: string | undefined;
}

/** A number in as many bytes as it needs, and the place after it. */
function varyingAt(bytes: Buffer, start: number): [number, number] {
  let value = -1;
  for (let at = start; ; at++) {
    const byte = bytes.readUInt8(at);
    value = (value + 1) * 128 + (byte & 127);
    if (byte < 128) {
      return [value, at + 1];
    }
  }
}

/** Throws if the file ends early. */
function parseIndex(bytes: Buffer, hashBytes: number): Index {
  const version = bytes.readUInt32BE(4);
  const paths: string[] = [];
  let name = "";
  let at = HEADER_BYTES;

  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const flags = at + STAT_BYTES + hashBytes;
    const afterFlags = flags + (bytes.readUInt16BE(flags) & EXTENDED_FLAG ? 4 : 2);
    const [dropped, start] =
      version === 4 ? varyingAt(bytes, afterFlags) : [name.length, afterFlags];
    const end = bytes.indexOf(0, start);
    if (end < 0) {
      throw new RangeError("a name has no end");
    }

    name = name.slice(0, name.length - dropped) + bytes.toString("latin1", start, end);
    paths.push(Buffer.from(name, "latin1").toString());
    at = version === 4 ? end + 1 : at + ((end - at + 8) & ~7);
  }

  for (; at + 8 <= bytes.length - hashBytes; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (bytes.toString("latin1", at, at + 4) === "link") {
      return { paths, shared: `sharedindex.${bytes.toString("hex", at + 8, at + 8 + hashBytes)}` };
    }
  }

  return { paths, shared: undefined };
}

/** The files and submodules that git tracks in the work tree at `top`, and the folders above them. */
export function trackedPaths(files: FileSystem, git: GitFolder, top: string): Set<string> {
  const isSha256 = entriesIn(git.sharedText("config") ?? "").some(
    ({ key, value }) => key === "objectformat" && value === "sha256",
  );
  const read = (name: string | undefined): Index | undefined => {
    try {
      const path = join(git.own, name ?? "");
      const isFile = name !== undefined && files.status(path)?.kind === "file";
      return isFile ? parseIndex(Buffer.from(files.read(path)), isSha256 ? 32 : 20) : undefined;
    } catch {
      // Git itself knows of no tracked file where its index is damaged.
      return undefined;
    }
  };

  const index = read("index");
  const tracked = new Set([top]);
  for (const name of [index, read(index?.shared)].flatMap((each) => each?.paths ?? [])) {
    for (let path = join(top, name); !tracked.has(path); path = dirname(path)) {
      tracked.add(path);
    }
  }

  return tracked;
}
