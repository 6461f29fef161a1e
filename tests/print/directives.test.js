import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";

test("each spelling of off and on is a directive, also with a reason after it", async () => {
  const spellings = ["## runic: @", "## format: @", "##! format: @", "#src ## runic: @"];
  const reasons = ["# format: @ # table", "# format: @ (table)", "# format: @ - table"];
  for (const form of [...spellings, ...reasons, "# runic: @ for the table", "#! format: @ here"]) {
    const region = `${form.replace("@", "off")}\na  =  1\n${form.replace("@", "on")}\n`;
    assert.fixture(await formatChecked(`${region}b=2\n`), `${region}b = 2\n`);
  }
});

test("a sentence that starts like a directive switches nothing", async () => {
  for (const prose of [
    "# format: on the wire it is JSON",
    "# format: on-disk",
    "# format: on/off",
  ]) {
    const region = `#! format: off\na  =  1\n${prose}\nb  =  2\n#! format: on\n`;
    assert.fixture(await formatChecked(`${region}c=3\n`), `${region}c = 3\n`);
  }
  const prose = "# format: off by one in old files\n";
  assert.fixture(await formatChecked(`${prose}a=1\n`), `${prose}a = 1\n`);
});

test("Literate's doubled # also works for prettier-ignore", async () => {
  const source = "## prettier-ignore\na  =  1\n";
  assert.fixture(await formatChecked(source), source);
});

test.run();
