import { suite } from "uvu";
import * as assert from "uvu/assert";
import { BROWSERS } from "../../tangle/weave/site/bundler";
import { woven } from "./woven";

const test = suite("the browsers that a site supports");

/** The newest things that a page cannot do without, and that no bundler can make older. */
const FIRST_VERSIONS = {
  "light-dark(": { chrome: 123, edge: 123, firefox: 120, safari: 17.5 },
  "Intl.Segmenter": { chrome: 87, edge: 87, firefox: 125, safari: 14.1 },
  togglePopover: { chrome: 114, edge: 114, firefox: 125, safari: 17 },
  checkVisibility: { chrome: 105, edge: 105, firefox: 106, safari: 17.4 },
  ":has(": { chrome: 105, edge: 105, firefox: 121, safari: 15.4 },
};

test("each has all that the site's script and styles use", async () => {
  const project = await woven("Text.");
  const code = project.read("site/assets/site.js") + project.read("site/assets/site.css");
  // This is how the bundler hides a flag that the browsers lack. They then fail as the page loads.
  assert.not.match(code, /RegExp\("[^"]*","\w*v\w*"\)/);
  for (const [feature, versions] of Object.entries(FIRST_VERSIONS)) {
    assert.ok(code.includes(feature), `${feature} is no longer used`);
    for (const [, browser, version] of BROWSERS.map((name) => /(\D+)(.+)/.exec(name)!)) {
      assert.ok(Number(version) >= versions[browser], `${browser} ${version} lacks ${feature}`);
    }
  }
});

test.run();
