import { expect, test } from "vitest";
import { manifestOf } from "../../../test/support/checkout";

test("the tool depends on every third-party package that the code bundled into it does", () => {
  const needed = ["spec", "runtime", "extract"].flatMap((name) =>
    Object.entries(manifestOf(`packages/${name}`).dependencies),
  );
  const thirdParty = needed.filter(([name]) => !name.startsWith("@sigline/"));
  expect(manifestOf("packages/cli").dependencies).toMatchObject(Object.fromEntries(thirdParty));
});
