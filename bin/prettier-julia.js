#!/usr/bin/env node
// CommonJS, by the package.json beside it: Node starts that sooner than a module.
const { main } = require("../dist/cli/load.cjs").loadCommand();

main(process.argv.slice(2)).then((code) => (process.exitCode = code));
