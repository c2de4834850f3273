import { expect } from "vitest";
import { eventually, type Onlooker } from "./onlooker.js";

/** The lines that show a failure, by a part of each. */
const failures = { "--tolerance 0": 1, "bob ada 500": 1, "--age 12": 2, "typo.jsonl": 2, "show 99": 1 };

/** What is typed for the lines that ask. */
const answers = { "prune photos --count 80": ["y"], prune: ["films", "yes"], "issues show": ["4"] };

const outputs = {
  "bank pay ada bob 30": /70[\s\S]*Committed/,
  "bank pay bob ada 500": /Rolled back[\s\S]*too little/,
  "bank --dry-run pay ada bob 30 --time": /Took \d+ ms/,
  "signup --email ada@example.com --age 36": /on the free plan/,
  "signup --email ada --age 12": /--email[\s\S]*--age/,
  "sales over 10 sales.jsonl | sales total": /Lagos +80\nOslo +112\nLima +41/,
  "cat sales.jsonl | sales over 40 --format csv": /city,item,price\nOslo,grinder,85/,
  "sales total typo.jsonl": /typo\.jsonl:2/,
  "issues list": /id +title +owner\.login\n(.*\n)? *1 +Login times out +ada\n[\s\S]*6 +Crash on upload +bob/i,
  "issues list --format csv --fields id,state --no-header": /header\n1,open\n/,
  "issues show": /title +Search is slow\nstate +open\nowner\.team +web/i,
  "issues show 99": /\nerror: There is no issue 99\.\n {2}`issues list` shows them all\.\n/,
  "issues close 2 --dry-run": /Would close "Add a dark theme"/,
  prune: /Deleted 40 backups of films/,
};

/** Opens each example, and clicks each of its command lines. */
export async function tryGallery(visit: Onlooker) {
  const [example, sample] = [".shelf button:has(small)", ".samples button"];
  const files = await visit.texts(`${example} small`);
  expect(files).toHaveLength(13);
  const tried = [];
  for (const [place, file] of files.entries()) {
    await visit.click(example, place);
    await eventually(() => visit.texts("#file-tab-0")).toEqual([file]);
    await eventually(() => visit.texts(".diagnostics [role=status]")).toEqual(["No problems"]);
    const lines = await visit.texts(sample);
    expect(lines.length).toBeGreaterThan(1);
    for (const [index, line] of lines.entries()) {
      await visit.clear();
      await visit.click(sample, index);
      for (const answer of answers[line] ?? []) await visit.answer(answer);
      const { status, screen } = await visit.finish();
      expect(status, screen).toBe(Object.entries(failures).find(([part]) => line.includes(part))?.[1] ?? 0);
      if (outputs[line]) expect(screen).toMatch(outputs[line]);
      tried.push(line);
    }
  }
  expect(tried).toEqual(expect.arrayContaining(Object.keys(outputs)));
}
