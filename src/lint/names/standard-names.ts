export { isStandardName } from "../../model/standard-names.js";
