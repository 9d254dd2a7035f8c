/** A fault in the input or the environment, whose message is all that the user needs. */
export class SrfidocError extends Error {
  override name = "SrfidocError";
}
