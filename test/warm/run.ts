// Runs the built command line in a thread that outlives the run. Starting Node and warming up the
// code take ten times as long as a run on a small document.
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from "node:worker_threads";

const MOST_MILLISECONDS = 100_000;

let thread;

function startThread() {
  const { port1: port, port2: reply } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("thread.js", import.meta.url), {
    env: SHARE_ENV,
    execArgv: [],
    workerData: { reply, done },
    transferList: [reply],
  });
  worker.unref();
  return { worker, port, done };
}

/** Like `spawnSync`, it returns `status`, `stdout` and `stderr`. */
export function runWarm(binary, args, { cwd, env }) {
  const { worker, port, done } = (thread ??= startThread());
  const [ownFolder, ownEnv] = [process.cwd(), { ...process.env }];
  try {
    process.chdir(cwd);
    setEnv(env);
    Atomics.store(done, 0, 0);
    worker.postMessage([binary, ...args]);
    Atomics.wait(done, 0, 0, MOST_MILLISECONDS);
  } finally {
    process.chdir(ownFolder);
    setEnv(ownEnv);
  }
  const result = receiveMessageOnPort(port)?.message;
  if (result) return result;
  thread = undefined;
  void worker.terminate();
  throw new Error(`srfidoc ${args.join(" ")} did not end`);
}

function setEnv(env) {
  for (const name of new Set([...Object.keys(process.env), ...Object.keys(env)])) {
    if (env[name] === undefined) Reflect.deleteProperty(process.env, name);
    else if (process.env[name] !== env[name]) process.env[name] = env[name];
  }
}
