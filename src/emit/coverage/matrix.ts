// Coverage as rows of cells, which each writer lays out in its own way.
import type { Coverage, Implementation, SrfiCoverage } from "../../model/coverage.js";

export interface CoverageStyle {
  /** List every missing name, however many there are. */
  allNames: boolean;
  color: boolean;
  /** Of the terminal. */
  width?: number;
}

export type CoverageWriter = (coverage: Coverage, style: CoverageStyle) => string;

export type Grade = "complete" | "most" | "part" | "unknown" | "absent";

export interface Cell {
  grade: Grade;
  /** Such as `148/149`. */
  text: string;
  detail?: SrfiCoverage;
}

export interface Row {
  /** The SRFI's number. */
  label: string;
  title: string;
  url: string | null;
  cells: Cell[];
}

/** The share of its names from which a port has `most`, with those that R7RS supplies. */
export const MOST = 0.9;
const NAMES_SHOWN = 10;

export const LEGEND =
  "A cell is names exported / names specified. ? means that some cannot be known from the files, and - that there is no library, though the SRFI may be built in.";

export function rowsOf({ documents, implementations }: Coverage): Row[] {
  const columns = implementations.map(
    ({ srfis }) => new Map(srfis.map((each) => [each.srfi, each])),
  );
  return documents.map(({ srfi, title, url }) => ({
    label: labelOf(srfi),
    title: title ?? "",
    url,
    cells: columns.map((column) => cellOf(column.get(srfi))),
  }));
}

export function labelOf(srfi: number | null): string {
  return srfi === null ? "draft" : String(srfi);
}

function cellOf(detail: SrfiCoverage | undefined): Cell {
  if (!detail) return { grade: "absent", text: "-" };
  const { specified, exported, unknown, core } = detail;
  const share = `${exported}/${specified}`;
  const doubtful = exported === core.length ? "?" : `${share}?`;
  const text = unknown.length > 0 ? doubtful : specified === 0 ? "yes" : share;
  return { grade: gradeOf(detail), text, detail };
}

function gradeOf({ specified, missing, standard, unknown }: SrfiCoverage): Grade {
  const lacking = missing.length - standard.length;
  if (missing.length > 0) return 1 - lacking / specified >= MOST ? "most" : "part";
  return unknown.length > 0 ? "unknown" : "complete";
}

/** Such as `40 of 45`: the complete SRFIs, of those that it has. */
export function tallyOf({ srfis }: Implementation): string {
  return `${srfis.filter((each) => gradeOf(each) === "complete").length} of ${srfis.length}`;
}

/** What each SRFI lacks, in a line. `mark` sets a name as code. */
export function gapsOf(
  { srfis }: Implementation,
  { allNames }: CoverageStyle,
  mark: (name: string) => string,
): { label: string; text: string }[] {
  return srfis.flatMap(({ srfi, missing, standard, absent }) => {
    const listed = (names: string[]): string => {
      const shown = allNames ? names : names.slice(0, NAMES_SHOWN);
      const more = names.length - shown.length;
      return shown.map(mark).join(", ") + (more > 0 ? ` and ${more} more` : "");
    };
    const parts = [
      listed(missing.filter((name) => !standard.includes(name))),
      standard.length > 0 && `left to R7RS: ${listed(standard)}`,
      absent.length > 0 && `no library ${listed(absent)}`,
    ];
    const text = parts.filter(Boolean).join("; ");
    return text === "" ? [] : { label: labelOf(srfi), text };
  });
}
