import { once } from "node:events";
import word from "./word.txt";

export default async function serve(signal: AbortSignal) {
  const timer = setInterval(() => {}, 1000);
  const aborted = once(signal, "abort");
  console.log(`serving ${word.trim()}`);
  await aborted;
  clearInterval(timer);
  console.log(`closed ${word.trim()}`);
}
