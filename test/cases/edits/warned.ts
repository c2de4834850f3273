export function first() { return "first"; }
export function loose(value) { return value; }
export function never(callback: () => void) {}
const limits = { most: 3 };
export function limit(most = limits.most) { return most; }
function idle() { return "idle"; }
