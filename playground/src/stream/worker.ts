import type { Command } from "./protocol";
import { Run } from "./Run";

const run = new Run((reply) => postMessage(reply));

addEventListener("message", ({ data }: MessageEvent<Command>) => {
  if (typeof data === "string") run[data]();
  else void run.start(data);
});
