/** Build the site. */
function build(/** The folder to build. */ target = "site", minify = false) {
  console.error(`Building ${target}${minify ? ", minified" : ""}`);
  return { pages: 12 };
}

/** Check the links. */
function check(/** How many may be broken. @integer @minimum 0 */ tolerance = 1) {
  const broken = 1;
  if (broken > tolerance) throw new Error(`${broken} link is broken.`);
  return { broken };
}

/** Publish the site. */
async function publish(/** Where it goes. */ target: "staging" | "production") {
  console.error(`Publishing to ${target}`);
  return { url: `https://${target}.example.com` };
}

/**
 * Build, check and publish a site, and stop at the first failure.
 *
 * Two steps have a parameter named target, so each gets its step's name in front.
 * @results object
 * @example sequence --publish-target staging --minify
 * @example sequence --publish-target production --tolerance 0
 */
export default [build, check, publish];
