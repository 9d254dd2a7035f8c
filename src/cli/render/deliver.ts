import { join } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { refuseInput, writeOutput } from "../output/output.js";
import { displayPath, reportFailure, warn } from "../output/status.js";
import type { OutputPage, PagedManual } from "./pages.js";

/** What one input became. */
export type Product = Pick<PagedManual, "path" | "metadata" | "files" | "isOwnText">;

/** Whoever publishes the text must know when its terms are not the usual ones. */
export function warnOfLicences(products: readonly Product[]): void {
  for (const { path, metadata, isOwnText } of products) {
    if (isOwnText || metadata.license?.id === "MIT") continue;

    warn(`${displayPath(path)}: warning: it has no MIT grant; check that you may publish its text`);
  }
}

/** Leaves out, with a message, each document whose file an earlier one has. */
export function withoutClashes<Each extends Product>(products: readonly Each[]): Each[] {
  const inputOfFile = new Map<string, string>();
  return products.filter(({ path, files: [main] }) => {
    const earlier = inputOfFile.get(main.path);
    if (earlier === undefined) return inputOfFile.set(main.path, path);
    const clash = `${main.path} is already made from ${displayPath(earlier)}; render the two into different folders`;
    reportFailure(new SrfidocError(clash), path);
    return false;
  });
}

/** A file that would replace an input is reported, and the others are still written. */
export function writeFolder(
  files: readonly OutputPage[],
  folder: string,
  inputs: readonly string[],
): void {
  for (const { path, text } of files) {
    const file = join(folder, path);
    try {
      refuseInput(file, inputs);
    } catch (error) {
      reportFailure(error);
      continue;
    }
    writeOutput(text, file);
  }
}
