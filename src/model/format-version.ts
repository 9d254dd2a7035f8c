/** The version of the JSON formats. Kept apart from the schemas, since zod is slow to load. */
export const FORMAT_VERSION = 1;
