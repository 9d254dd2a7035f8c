// Gives the language server the same view of the user's files that the commands have.
import { type Catalog, createCatalog } from "../lookup/catalog.js";
import type { Services } from "../lsp/services.js";
import { isUnchanged } from "../store/store.js";
import { type Collection, readCollection, surveyCollection } from "./input/collection.js";
import { packageVersion } from "./version.js";

export function createServices(): Services {
  let loaded: { collection: Collection; catalog: Catalog } | undefined;
  return {
    version: packageVersion(),
    async loadCatalog() {
      const collection = surveyCollection();
      if (!loaded || !isUnchanged(loaded.collection, collection)) {
        const { documents } = await readCollection(collection);
        loaded = { collection, catalog: createCatalog(documents) };
      }
      return loaded.catalog;
    },
    extract: async (source) => (await import("../extract/load.js")).loadExtraction(source),
  };
}
