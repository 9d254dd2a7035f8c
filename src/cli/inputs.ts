import { discoverDocuments } from "../read/discover.js";
import { reportFailure } from "./status.js";

/** The files that the PATH arguments stand for. A PATH that fails is reported and left out. */
export function resolveInputs(paths: readonly string[]): string[] {
  return (paths.length > 0 ? paths : ["."]).flatMap((path) => {
    try {
      return discoverDocuments(path);
    } catch (error) {
      reportFailure(error, path);
      return [];
    }
  });
}
