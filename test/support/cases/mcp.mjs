#!/usr/bin/env node
// `mcp` in a case: the official client, which prints what it gets as lines of JSON. See test/cases/README.md.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { ElicitRequestSchema } from "@modelcontextprotocol/sdk/types.js";

const [server, ...calls] = process.argv.slice(2);
const action = process.env.ANSWER;
const show = (message) => console.log(JSON.stringify(message));

const client = new Client({ name: "case", version: "1" }, { capabilities: action ? { elicitation: {} } : {} });
if (action)
  client.setRequestHandler(ElicitRequestSchema, (request) => {
    show(request);
    const asked = Object.keys(request.params.requestedSchema?.properties ?? {});
    return { action, content: Object.fromEntries(asked.map((key) => [key, true])) };
  });
client.fallbackNotificationHandler = async ({ method, params }) => show({ method, params });
await client.connect(new StdioClientTransport({ command: "bash", args: ["-c", server], env: process.env }));
const list = await client.listTools();
if (calls.length === 1) show(list);
const onprogress = (params) => show({ method: "notifications/progress", params });
while (calls.length > 1) {
  const [name, text] = calls.splice(0, 2);
  show(await client.callTool({ name, arguments: JSON.parse(text) }, undefined, { onprogress }));
}
await client.close();
