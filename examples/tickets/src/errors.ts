/** sigline prints an error's `hint` under its message. */
export function failure(message: string, hint?: string, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { hint });
}
