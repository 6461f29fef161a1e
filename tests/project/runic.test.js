// A project that uses Runic gets Runic's style, though it has no configuration.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const WORKFLOW = ".github/workflows/Check.yml";
const ACTION = { [WORKFLOW]: "steps:\r\n  - uses: fredrikekre/runic-action@v1 # format\r\n" };
const [RUNIC, OURS] = ["g(k = 1)\n", "g(k=1)\n"];

function formatted(files, ...flags) {
  const space = workspace({ ".git/HEAD": "", ...files });
  return space.command(["--stdin-filepath=src/a.jl", ...flags], { input: "g(k= 1)\n" }).stdout;
}

for (const [file, line] of [
  [WORKFLOW, '- uses: "fredrikekre/runic-action@v1"'],
  [".github/workflows/a.yaml", "uses: Org/.github/.github/workflows/runic.yml@v1"],
  [WORKFLOW, "run: julia --project=@runic -m Runic --check ."],
  [WORKFLOW, "run: julia -e 'using Runic; exit(Runic.main(ARGS))' -- -c ."],
  [WORKFLOW, "  runic --check --diff src"],
  [WORKFLOW, "  git runic origin/main"],
  [".pre-commit-config.yaml", "- repo: https://github.com/fredrikekre/runic-pre-commit"],
  [".pre-commit-config.yaml", "  entry: runic"],
]) {
  test(`evidence of Runic: ${line.trim()}`, () => assert.is(formatted({ [file]: line }), RUNIC));
}

for (const [name, files] of Object.entries({
  "a comment": { [WORKFLOW]: "# - uses: fredrikekre/runic-action@v1" },
  "a title": { [WORKFLOW]: "- name: Stop using Runic\n  uses: some/prunic-action@v1" },
  "a workflow that is turned off": { [`${WORKFLOW}.old`]: ACTION[WORKFLOW] },
  "the workflow of an outer repository": { ...ACTION, "src/.git/HEAD": "" },
})) {
  test(`no evidence of Runic: ${name}`, () => assert.is(formatted(files), OURS));
}

test("configuration of any kind that applies to the file comes first", () => {
  assert.is(formatted({ ...ACTION, ".prettierrc": "{}" }), OURS);
  assert.is(formatted({ ...ACTION, ".JuliaFormatter.toml": 'style = "blue"' }), OURS);
  assert.is(formatted({ ...ACTION, ".editorconfig": "[*]\nindent_size = 2" }), OURS);
  assert.is(formatted({ ...ACTION, ".editorconfig": "[*.yml]\nindent_size = 2" }), RUNIC);
  assert.is(formatted({ ...ACTION, "docs/.prettierrc": "{}" }), RUNIC);
});

test("a flag adjusts the style, replaces it or turns the search off", () => {
  assert.is(formatted(ACTION, "--tab-width=2"), RUNIC);
  for (const flag of ["--julia-style=default", "--no-config", "--no-julia-project-config"]) {
    assert.is(formatted(ACTION, flag), OURS, flag);
  }
});

test("--show-config names the evidence, and says when it does not count", () => {
  const shown = (files) => workspace(files).command(["--show-config", "src/a.jl"]).stdout;
  const evidence = `${WORKFLOW} (uses: fredrikekre/runic-action@v1)`;
  assert.is(/^juliaStyle +"runic" +(.*)/m.exec(shown(ACTION))[1], evidence);
  assert.match(
    shown({ ...ACTION, ".prettierrc": "{}" }),
    `${evidence} uses Runic, which counts only`,
  );
});

test.run();
