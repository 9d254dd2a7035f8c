import type { Site, SiteDocument } from "../site.js";

/** Where on a site something is being written. */
export interface Context {
  site: Site;
  document: SiteDocument;
  /** The names being defined there and their parameters, which lead nowhere else. */
  local: ReadonlySet<string>;
  /** The level of the last heading on the page. */
  outline: { depth: number };
}
