import { createCli } from "sigline";

const parameters = [
  { name: "who", required: true, prompt: true },
  { name: "greeting", env: "GREETING" },
];
createCli({ sigline: 2, name: "hi", config: "hi", envFiles: [".env"], parameters }, (input) => `${input.greeting} ${input.who}`).main();
