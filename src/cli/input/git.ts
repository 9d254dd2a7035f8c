// Files as they were at a revision of a git repository.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { discoverDocuments } from "../../read/discover.js";

const LARGEST_BLOB = 64 << 20;

/**
 * The bytes of `REV:PATH`, and the path that they stand for. PATH is first taken as git takes it,
 * from the top of this repository, and then from the current folder, in whichever repository it is.
 */
export function readRevision(argument: string): { bytes: Buffer; path: string } {
  const colon = argument.lastIndexOf(":");
  const [revision, given] = [argument.slice(0, colon), argument.slice(colon + 1)];
  const path = documentAt(given || ".");
  const here = catBlob(`${revision}:${path}`, ".");
  const bytes =
    here instanceof Error && existsSync(path)
      ? catBlob(`${revision}:./${basename(path)}`, dirname(path))
      : here;
  if (bytes instanceof Error) throw bytes;
  return { bytes, path };
}

/** A repository's folder stands for its document. */
export function documentAt(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  const [only, ...others] = discoverDocuments(path);
  if (only !== undefined && others.length === 0) return only;
  throw new SrfidocError(`holds ${others.length + 1} documents; name one of them`);
}

function catBlob(object: string, folder: string): Buffer | SrfidocError {
  const git = spawnSync("git", ["cat-file", "blob", "--end-of-options", object], {
    cwd: folder,
    maxBuffer: LARGEST_BLOB,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const code = (git.error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ENOENT") return new SrfidocError("REV:PATH needs git, which is not installed");
  if (code === "ENOBUFS") return new SrfidocError("the file is too large");
  if (git.error) throw git.error;
  if (git.status === 0) return git.stdout;
  const [complaint = ""] = git.stderr.toString().trim().split("\n");
  return new SrfidocError(`git: ${complaint.replace(/^(fatal|error): /, "")}`);
}
