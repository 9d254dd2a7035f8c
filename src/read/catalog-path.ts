import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The editor's `srfi-data.scm`, where it is beside a document's repository or the document. */
export function catalogPathFor(documentPath: string): string | undefined {
  if (documentPath === "-") return undefined;
  return ["..", "."]
    .map((up) => join(dirname(documentPath), up, "srfi-common/admin/srfi-data.scm"))
    .find((path) => existsSync(path));
}
