import { describe, test } from "vitest";
import { describeWith } from "../../../../test/support/programs";
import { bash } from "./work.js";

const slowly = "(sleep 1; wc -c | tr -d ' ')";
const cutOff = "warning: The command was cut off before it finished, since its output was closed.\n";

const lines = [
  ["work mixed | cut -c1", 0, "a\nx\nb\nc\nd\n", ""],
  ["GREETING=1 work hello | (sleep 1; cut -c1-5)", 0, "xxxxx\nhello\n", ""],
  [`work big | ${slowly}`, 0, "5000001\n", ""],
  [`work floodAndFail | ${slowly}`, 1, "5000001\n", "error: failed\n"],
  [`work floodAndExit | ${slowly}`, 4, "5000001\n", ""],
  [`work writeAndExit | ${slowly}`, 4, "3000002\n", ""],
  [`work complainAndExit 2>&1 | ${slowly}`, 4, "3000001\n", ""],
  ["work floodOpen | (sleep 2.5; wc -c | tr -d ' ')", 1, "5000001\n", "error: failed\n"],
  ["work count | head -1", 0, "1\n", "closed\n"],
  ["work streams | head -1", 0, "1\n", "started\nclosed\n"],
  ["work logsAndYields | head -1", 0, "line\n", "closed\n"],
  ["work pipes | head -1", 0, "line\n", ""],
  ["work migrates | head -1", 0, "line\n", "done\n"],
  ["work migratesWithSignal | head -1", 0, "line\n", "done\n"],
  ["work chatter | head -1", 0, "line\n", cutOff],
  ["work busyChatter | head -1", 0, "line\n", cutOff],
  ["work chatterWithSignal | head -1", 0, "line\n", `${cutOff}cleaned up\n`],
  ["work session chatter | head -1", 0, "line\n", `${cutOff}disposed\n`],
  ["work writes logs | head -1", 0, "line\n", "done\n"],
  ["work writes yields | head -1", 0, "line\n", "done\n"],
  ["work writes pipesAll | head -1", 0, "line\n", "done\n"],
  ["work chattersLater | head -1", 0, "line\n", ""],
];

/** What becomes of output in a slow pipe, a closed pipe and a full disk, when `runtime` runs the fixture. */
export function describeOutput(runtime, flags = "") {
  const env = { NODE: runtime, FLAGS: flags };
  // ENTRY has the fixture start as a built file does, where nothing has touched the streams.
  describe.concurrent.each(["", "1"])("output, with ENTRY=%s", (ENTRY) => {
    test.for(lines.filter(([line]) => !(ENTRY && line.startsWith("GREETING"))))(
      "%s",
      async ([line, status, stdout, stderr], { expect }) => {
        expect(await bash(line, { ...env, ENTRY })).toEqual({ status, stdout, stderr });
      },
    );

    describeWith(["/dev/full"], "a full disk", () => {
      test.for(["hello", "log", "count", "pipes", "logsAndYields", "busyChatter", "writes logs"])(
        "fails %s",
        async (command, { expect }) => {
          const { status, stderr } = await bash(`work ${command} > /dev/full`, { ...env, ENTRY });
          expect(status).toBe(1);
          expect(stderr.match(/error: Cannot write the output: (ENOSPC|No space)/g)).toHaveLength(1);
        },
      );
    });
  });
}
