import type { Extraction } from "../extract/extraction.js";
import type { Catalog } from "../lookup/catalog.js";
import type { Source } from "../read/source.js";

/** What the server needs from the files around it, supplied by the command line. */
export interface Services {
  version: string;
  /** The user's SRFIs as they are now. It is quick while they are unchanged. Throws with none. */
  loadCatalog(): Promise<Catalog>;
  extract(source: Source): Promise<Extraction>;
}
