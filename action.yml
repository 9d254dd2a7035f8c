name: srfidoc lint
description: Check SRFI documents for mistakes, and show them as annotations.
inputs:
  args:
    description: Paths and options for `srfidoc lint`, parted by spaces.
    default: "."
runs:
  using: composite
  steps:
    - name: Build srfidoc
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --workspaces=false --include=dev --ignore-scripts && node scripts/build.js
    - name: Lint
      shell: bash
      env:
        ARGS: ${{ inputs.args }}
      run: node "$GITHUB_ACTION_PATH/dist/bin/srfidoc.js" lint --format github $ARGS
branding:
  icon: book-open
  color: blue
