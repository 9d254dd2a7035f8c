import { closeSync, openSync, writeFileSync } from "node:fs";
import { SrfidocError } from "../../model/error.js";
import { startProgress } from "../output/progress.js";
import { causeOf } from "../output/status.js";
import { packageVersion } from "../version.js";
import { MAX_BYTES, tooLarge } from "./limits.js";

/** A server that sends nothing for this long has gone. */
const SILENCE_SECONDS = 60;

const NOT_MODIFIED = 304;

export interface Archive {
  file: string;
  etag: string | null;
}

/** Saves `url` as `file`. Gives nothing where the server still has the version tagged `known`. */
export async function download(
  url: string,
  file: string,
  known: string | null,
): Promise<Archive | undefined> {
  const controller = new AbortController();
  const silence = setTimeout(
    () => controller.abort(new SrfidocError(`no answer for ${SILENCE_SECONDS} seconds`)),
    SILENCE_SECONDS * 1000,
  );
  try {
    const headers = {
      "user-agent": `srfidoc/${packageVersion()}`,
      ...(known !== null && { "if-none-match": known }),
    };
    const response = await fetch(url, { headers, signal: controller.signal });
    if (response.status === NOT_MODIFIED && known !== null) return undefined;
    if (!response.ok)
      throw new SrfidocError(`the server answered ${response.status} ${response.statusText}`);
    await save(response, file, () => silence.refresh());
    return { file, etag: response.headers.get("etag") };
  } catch (error) {
    // Node's own message is only "fetch failed".
    const cause = error instanceof TypeError ? networkCause(error) : causeOf(error);
    throw new SrfidocError(`cannot download ${url}: ${cause}`);
  } finally {
    clearTimeout(silence);
    controller.abort();
  }
}

function networkCause({ cause, message }: TypeError): string {
  const inner = cause instanceof AggregateError ? (cause.errors[0] as unknown) : cause;
  return inner instanceof Error ? inner.message : message;
}

async function save(response: Response, file: string, heard: () => void): Promise<void> {
  const total = Number(response.headers.get("content-length")) || undefined;
  if ((total ?? 0) > MAX_BYTES) throw tooLarge();
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  const progress = startProgress(total, (done) =>
    total ? `${megabytes(done)}/${megabytes(total)} MB` : `${megabytes(done)} MB`,
  );
  const descriptor = openSync(file, "wx");
  try {
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      heard();
      if ((size += chunk.length) > MAX_BYTES) throw tooLarge();
      writeFileSync(descriptor, chunk);
      progress.advance(chunk.length);
    }
  } finally {
    closeSync(descriptor);
    progress.end();
  }
}
