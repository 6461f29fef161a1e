// Files as people save them, through Prettier's own command and through ours.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { workspace } from "../support/workspace.js";

const SOURCE = 'function g(x) # note\n  s="""\n  a\n  """\n  x+1\nend\n';
const CLEAN = 'function g(x) # note\n    s = """\n    a\n    """\n    x + 1\nend\n';

const VARIANTS = {
  "a byte-order mark": [`\ufeff${SOURCE}`, `\ufeff${CLEAN}`],
  CRLF: [SOURCE.replaceAll("\n", "\r\n"), CLEAN],
  "mixed line ends": [SOURCE.replace("\n", "\r\n"), CLEAN],
  "no final newline": [SOURCE.trimEnd(), CLEAN],
  tabs: [SOURCE.replaceAll("  ", "\t"), CLEAN],
  "non-breaking spaces": [SOURCE.replace("  x+", "\u00a0x\u00a0+").replace(" #", "\u00a0#"), CLEAN],
  "nothing in it": ["", ""],
  "only whitespace": [" \n\t\n", ""],
  "only comments": ["\n# one  \n\n\n#= two =#", "# one\n\n#= two =#\n"],
  "a shebang": ["#!/usr/bin/env julia\nx=1", "#!/usr/bin/env julia\nx = 1\n"],
};

for (const [name, [source, expected]] of Object.entries(VARIANTS)) {
  test(`a file with ${name}`, async () => assert.fixture(await format(source), expected));
}

test("endOfLine reaches into strings and comments", async () => {
  assert.is(await format(SOURCE, { endOfLine: "crlf" }), CLEAN.replaceAll("\n", "\r\n"));
});

test("CRLF spares the line breaks where a CR would change a value", async () => {
  const source = 'a=raw"x\\\ny\\\\\nz\n"\nb="x\\\ny"\n';
  const expected = 'a = raw"x\\\ny\\\\\nz\r\n"\r\nb = "x\\\r\ny"\r\n';
  assert.is(await format(source, { endOfLine: "crlf" }), expected);
  assert.is(await format(expected, { endOfLine: "crlf" }), expected);
  assert.is(await format(source, { endOfLine: "crlf", rangeStart: 1 }), expected);
});

const REFUSED = {
  "Latin-1": [Buffer.from('x=1\nname="Müller"\n', "latin1"), /Latin-1.*\(2:8\)/],
  "Latin-1 after a real U+FFFD": [
    Buffer.from("#\xef\xbf\xbd\n#\xe9 \xe9 \xe9 \xe9", "latin1"),
    /\(2:2\)/,
  ],
  "accents in a row": [Buffer.from("# Größe\n", "latin1"), /probably Latin-1/],
  GBK: [
    Buffer.from("x=1 # \xd6\xd0\xce\xc4\n", "latin1"),
    /UTF-8\. It is in an older.*GBK.*\(1:7\)/,
  ],
  "Shift JIS": [
    Buffer.from("# \x83e\x83X\x83g\n", "latin1"),
    /UTF-8\. It is in an older.*Shift JIS/,
  ],
  "UTF-32": [Buffer.from("\xff\xfe\0\0x\0\0\0", "latin1"), /UTF-32/],
  "UTF-16": [Buffer.from("\ufeffx=1\n", "utf16le"), /UTF-16/],
  "big-endian UTF-16 with no mark": [Buffer.from("x=1\n", "utf16le").swap16(), /UTF-16/],
  "a lone CR in a comment": [
    Buffer.from("x=1 # never\rdelete_all()\n"),
    /carriage return.*\(1:12\)/,
  ],
  "a lone CR in an expression": [Buffer.from("x=1\r+2\n"), /carriage return/],
};

for (const tool of ["prettier", "command"]) {
  const refused = Object.entries(REFUSED);
  const space = workspace(Object.fromEntries(refused.map(([, [bytes]], i) => [`${i}.jl`, bytes])));
  let result;
  test.before(() => (result = space[tool](["--write", "."])));

  refused.forEach(([name, [bytes, message]], i) => {
    test(`${tool} refuses ${name}`, () => {
      assert.is(result.status, 2);
      const said = result.stderr.split("\n").find((line) => line.includes(` ${i}.jl:`));
      // Prettier puts the position last.
      assert.match(said.replace(/\.jl:(\d+:\d+)(: .*)/, ".jl$2 ($1)"), message);
      assert.ok(readFileSync(space.path(`${i}.jl`)).equals(bytes));
    });
  });

  test(`${tool} formats a real U+FFFD, a CR-only file and a script with no extension`, () => {
    const space = workspace({
      "a.jl": 'x="\ufffd"\n',
      "b.jl": "x=1\ry=2\r",
      script: "#!/usr/bin/env julia\nx=1\n",
    });
    assert.is(space[tool](["--write", "a.jl", "b.jl", "script"]).status, 0);
    assert.is(space.read("a.jl"), 'x = "\ufffd"\n');
    assert.is(space.read("b.jl"), "x = 1\ny = 2\n");
    assert.is(space.read("script"), "#!/usr/bin/env julia\nx = 1\n");
  });
}

test("the command refuses Latin-1 on standard input", () => {
  const result = workspace().command([], { input: REFUSED["Latin-1"][0] });
  assert.equal([result.status, result.stdout], [2, ""]);
});

test.run();
