name: prettier-julia
description: Checks that Julia code is formatted, and annotates the first line of each file that is not.
inputs:
  paths:
    description: Files, folders or globs, one on each line.
    default: .
  flags:
    description: More flags for the command, such as `--markdown --notebooks`. Quote them as in a shell.
    default: ""
runs:
  using: composite
  steps:
    - name: Build prettier-julia
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        node scripts/build.js
    - name: Check the format
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/action.js"
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_FLAGS: ${{ inputs.flags }}
