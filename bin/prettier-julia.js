#!/usr/bin/env node
// CommonJS, by the package.json beside it: Node starts that sooner than a module.
const { main } = require("../dist/cli/load.cjs").loadCommand();

// All output is written by then, and an orderly shutdown would only take time.
main(process.argv.slice(2)).then(process.exit);
