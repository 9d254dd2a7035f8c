// A run of the tests is as short as one over all SRFIs, and repays V8's compiling as little.
import { tuneForLongRun } from "../src/cli/threads/tuning.js";

tuneForLongRun();
