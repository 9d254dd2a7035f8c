import type { Metadata, Status } from "../model/metadata.js";

type Standing = Pick<Metadata, "srfi" | "status">;

/** Lower is shown first. */
const STATUS_RANK: Record<Status | "unknown", number> = {
  final: 0,
  draft: 1,
  unknown: 2,
  withdrawn: 3,
};

export function statusRank({ status }: Standing): number {
  return STATUS_RANK[status ?? "unknown"];
}

/** Orders documents as a reader wants them: final first, withdrawn last, then by number. */
export function byStanding(a: Standing, b: Standing): number {
  const numberOf = ({ srfi }: Standing): number => srfi ?? Number.MAX_SAFE_INTEGER;
  return statusRank(a) - statusRank(b) || numberOf(a) - numberOf(b);
}
