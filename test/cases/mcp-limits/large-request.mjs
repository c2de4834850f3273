const call = (input, id) => JSON.stringify({ method: "tools/call", params: { name: "fetch", arguments: input }, jsonrpc: "2.0", id });

console.log(call({ id: 1, text: '"}\\'.repeat(3_000_000) }, 7));
console.log(call({}, 8));
