import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";

const { reply, done } = workerData;
let runs = 0;

parentPort.on("message", async (argv) => {
  const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];
  process.argv = [process.execPath, ...argv];
  process.exitCode = undefined;
  // Under a new address the entry runs again, and the modules that it imports stay loaded.
  await import(`${pathToFileURL(argv[0])}?${++runs}`);
  process.removeAllListeners("uncaughtException");
  reply.postMessage({ status: process.exitCode ?? 0, stdout: stdout(), stderr: stderr() });
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});

function capture(stream) {
  const pieces = [];
  stream.removeAllListeners("error");
  stream.write = (piece) => pieces.push(Buffer.from(piece)) > 0;
  return () => Buffer.concat(pieces).toString();
}
