import { printResult } from "../../src/pipeline/print/result.js";
import * as table from "../../src/pipeline/print/table.js";

export const parts = { table: () => table };

export function recorder(extra = {}) {
  const chunks = [];
  const write = (chunk) => void chunks.push(Buffer.from(chunk));
  return { write, bytes: () => Buffer.concat(chunks), text: () => Buffer.concat(chunks).toString(), ...extra };
}

export async function printed(result, { terminal = undefined, ...options } = {}) {
  const stdout = recorder(terminal && { isTTY: true, columns: terminal });
  const host = { stdout, stderr: recorder(), env: { NO_COLOR: "1" } };
  await printResult(result, { json: false, host, parts, ...options });
  return stdout.text();
}
